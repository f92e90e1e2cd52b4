import { anywhere } from '../pattern.js';

const SOMEONE = '(?:i|we|you|he|she|they|one|it|a person|the [a-z]+)';
const MUST = `(?:(?:do|does|would|will|should|must|shall|did|can) ${SOMEONE}(?: (?:need|have) to)?|${SOMEONE} (?:need to|have to|must|should)|to|(?:should|must|needs? to|has to|have to) be)`;
const PAY_IN =
  '(?:save|saving|saved|invest|investing|invested|deposit|depositing|deposited|put|putting|contribute|contributing|set aside|add|adding|pay in|stash)';
const FIND =
  "(?:what|what's|which|find|calculate|compute|determine|solve for|work out)(?: (?:is|was|would|will|be|the|my|a|an|its|it's|his|her|their|kind of|sort of))*";

/** What a question may ask for. Several can match; the intent weighs them against what is given. */
export const ASKS = {
  time: anywhere(
    'how (?:long|soon|fast|quickly|old)',
    'how many (?:more )?(?:FREQ )?(?:years?|months?|weeks?|days?|quarters|periods|(?:re)?payments|deposits|emis|instal?lments)',
    'how much (?:time|sooner|faster|earlier)',
    'when (?:will|would|does|do|can|could|should|am|are|did|is (?:it|the [a-z]+|my [a-z]+))',
    `${FIND} (?:time|age|term|period|number of [a-z]+)`,
    '(?:doubling|payoff) time',
    '(?:time|years|months) (?:to|until|needed|required)',
    'when \\?',
  ),
  rate: anywhere(
    `${FIND} (?:(?:FREQ|average|nominal|effective|interest|compound|growth|implied|required|percentage|real|actual|true) )*(?:rate|return|apr|apy|aer|cagr|yield|percent|percentage|growth|roi|irr)`,
    `${FIND} (?:FREQ )?interest (?:do|would|will|am|was|did) ${SOMEONE} (?:need|paying|being)`,
    '(?:rate|return|apr|cagr|yield)(?: of [a-z]+)? (?:\\?|needed|required)',
    '(?:required|implied) (?:rate|return)',
    'what %',
  ),
  presentValue: anywhere(
    'present (?:value|worth)',
    'pv(?! [:=])',
    'discount(?:ed|ing)?',
    "today's value",
    `(?:how much|${FIND} (?:amount|sum))(?: [a-z]+)? ${MUST}(?: be)? ${PAY_IN} … (?:today|now|upfront|up front|initially|once|lump(?: |-)?sum)`,
    `what ${MUST} ${PAY_IN} … (?:today|now|upfront|up front)`,
    `${FIND} (?:principal|lump(?: |-)?sum|sum|(?:initial|original|starting|single|one-time) [a-z]+)`,
    `${MUST} start with`,
    'how (?:big|large) a (?:lump|pot|nest|corpus|fund)',
    'how much … (?:originally|initially)',
    'how much was (?:invested|deposited)',
    "(?:what|how much) (?:was|were) (?:it|that|they|(?:the|its|it's|my) [a-z]+)(?: worth)? (?:DUR (?:ago|before|earlier)|at the (?:start|beginning)|before|back then|originally)",
    'what should (?:i|we|you) pay for',
    `had to ${PAY_IN} DUR ago`,
    'need at AGE to',
    '(?:cost|price) of an annuity',
    '(?:what|which|how much)(?: (?:amount|sum|money))? (?:if )?(?:deposited|invested|placed|put in)',
    'what … (?:one-time|initial|lump(?: |-)?sum|starting) [a-z]+ be',
    `how much did ${SOMEONE} (?:invest|deposit|put)`,
  ),
  deposit: anywhere(
    `(?:how much|what|what amount)(?: (?:money|more|extra|FREQ))* ${MUST}(?: be)? ${PAY_IN}`,
    `${FIND} (?:required )?(?:FREQ )?(?:deposits?|contributions?|sip|savings?)(?! (?:be )?worth| grow| will| account)`,
    '(?:deposit|contribution|sip|savings?|investment|amount) (?:needed|required)',
    'FREQ (?:deposit|contribution|sip|savings?|investment|amount) \\?',
    'how much (?:more |extra )?(?:FREQ|sip)',
  ),
  needed: anywhere(
    `how much(?: [a-z]+)? (?:do|does|would|will|should|must) ${SOMEONE} (?:need|have|pay)`,
    'how much',
    'needs?',
    'needed',
    'required?',
    'must',
    'what (?:does|will|would) it take',
    'what gets? (?:me|us)',
    'how (?:do|can) (?:i|we) (?:get|reach)',
    'how (?:big|large)',
  ),
  withdrawal: anywhere(
    `(?:can|could|may) ${SOMEONE} (?:safely |sustainably )?(?:withdraw|take|draw|spend|pull|pay myself)`,
    '(?:can|could) be (?:withdrawn|taken|drawn)',
    `(?:will|would) ${SOMEONE} be able to (?:withdraw|take|draw|spend|pull)`,
    `(?:${FIND}|how much) (?:(?:FREQ|max|maximum|sustainable|level|equal) )*(?:withdrawals?|income|payout|drawdown)`,
  ),
  payment: anywhere(
    `${FIND} (?:(?:FREQ|loan|mortgage|car) )*(?:(?:re)?payments?|emi|instal?lments?)`,
    '(?:re)?payments? (?:on|for|\\?)',
    'emi',
  ),
  interest: anywhere(
    'interest',
    'earn(?:s|ing|ings)?',
    'makes?',
    'gain',
    'yields?',
    'profit',
    'get',
    'pays?',
    'generates?',
    'returns?',
  ),
  interestOnly: anywhere(
    "(?:how much|what|what's)(?: (?:is|the|FREQ|in|my))* interest",
    'interest (?:FREQ|\\?)',
    'in interest',
    'FREQ interest (?:on|from|\\?)',
    'without touching',
  ),
  balance: anywhere(
    '(?:remaining|outstanding) (?:balance|principal)',
    'still owe',
    '(?:balance|owe|left|outstanding|remain\\w*|paid(?: off)?|equity) (?:after|in) DUR',
    'after DUR',
  ),
  enough: anywhere(
    'enough',
    'on track',
    'true \\?',
    `(?:will|would|can|do) ${SOMEONE} (?:reach|hit|make it|get there|get to|have AMT)`,
  ),
  endBalance: anywhere(`(?:how much|what) (?:will|would) ${SOMEONE} (?:have|end up with)(?! to)`),
  borrowed: anywhere(`how much (?:was (?:borrowed|lent)|did ${SOMEONE} (?:borrow|lend))`),
  balanceOrGain: anywhere('returns? on', 'total return', 'how much'),
  valueToday: anywhere(
    '(?:worth|value|that|it) (?:to me )?(?:today|now|right now)(?= [?.,]|$| (?:at|if|with|assuming|given|when))',
  ),
  nominal: anywhere('nominal', 'apr', 'stated', 'FREQ (?:interest )?rate (?:\\?|is|matches|gives)'),
  conversion: anywhere(
    'effective',
    'apy',
    'aer',
    'ear',
    'apr',
    'nominal',
    'equivalent',
    'convert',
    'annuali[sz]e\\w*',
    'real(?:ly)?',
    'actual(?:ly)?',
    'true',
    'yield',
    'rate',
    'same as',
    'FREQ \\?',
    'works? out',
    'FREQ$',
  ),
};

export type Ask = keyof typeof ASKS;

export const EXPLANATION = anywhere(
  "what(?:'s| is| are| does| do)",
  'explain',
  'define',
  'meaning',
  'means?',
  'difference',
  'vs',
  'how (?:does|do|is|are|to)',
  'why',
  'is',
  'does',
  'do',
  'are',
  'can',
  'which',
  'tell me',
  'eli5',
  'formula',
  'mistakes',
);

/** Help topics by the words that raise them, the most specific first. They are matched against unmasked text. */
export const TOPICS: readonly [topic: string, words: RegExp][] = [
  ['72', /rule-of-thumb|doubling time/],
  ['mistakes', /mistakes?|pitfalls?|(?:get|go|goes) wrong/],
  ['offers', /higher (?:interest |nominal )?(?:rate|apr|interest).{0,30}(?:better|best|always)|always.{0,20}higher/],
  ['apr', /\b(?:apr|apy|aer)\b/],
  ['effective', /\b(?:nominal|effective|ear)\b/],
  ['continuous', /continuous/],
  [
    'fractions',
    /fraction|partial year|part of a year|(?:half|part|decimal)[ -]years?\b|months instead|whole (?:number of )?years/,
  ],
  [
    'frequency',
    /(?:daily|monthly|quarterly|annual|annually|yearly|weekly)\b.{0,40}\b(?:daily|monthly|quarterly|annual|annually|yearly|weekly)\b|frequen|more often|how often|(?:daily|monthly) compounding|compounded (?:daily|monthly)/,
  ],
  ['quarterly', /quarterly/],
  [
    'formula',
    /formula|equation|how (?:is|do (?:i|you)|to) (?:compound interest )?(?:calculate|compute|work out)(?:d| compound interest)/,
  ],
  ['real', /inflation|real (?:rate|return|value)|purchasing power/],
  [
    'tax',
    /\b(?:tax|taxes|fees?)\b.{0,50}\b(?:affect|includ|count|impact|interest|compound|matter|returns?|growth)|(?:account for|includes?|about|handle|count)\b.{0,12}\b(?:tax|taxes|fees?)\b/,
  ],
  ['currencies', /currenc|\b(?:support|use|handle|work (?:with|in))\b.{0,12}\b(?:euros?|rupees|pounds|yen)\b/],
  ['compounding', /compound(?:ing| interest)|simple (?:interest|vs|and compound)/],
];

export const GREETING = /^(?:hi|hello|hey|help|what can you do|how do i use (?:you|this)|commands)\W*$/;
