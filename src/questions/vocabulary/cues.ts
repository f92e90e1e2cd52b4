import { after, anywhere, before, type Cue } from '../pattern.js';

const INTEREST_IS = "(?:interest|it|it's|that|which|and|being) (?:is |being |gets |will be |to be )?";
const CREDITED =
  '(?:paid|payable|credited|added|calculated|computed|accrued|accrues|accruing|reckoned|applied|charged|capitali[sz]ed|reinvested)(?: out)?';
const INTO_IT =
  '(?:in|into|to|towards?|on|from|out of) (?:it|that|this|(?:a|an|the|my|his|her|our|their)(?: [a-z]+){1,3}|[a-z]+)';
const AT_EDGE = '(?:at|on) (?:the )?(?:very )?(?:start|beginning|end|last day|close) of';

/** What a word such as "monthly" is about, where its own neighbours say so. */
export const FREQUENCY_CUES: readonly Cue<'compounding' | 'crediting'>[] = [
  {
    role: 'compounding',
    before: before(
      '(?:compound(?:ed|ing|s)?|convertible)(?: (?:the )?interest)?(?: (?:frequency|period|periods|interval))?(?: (?:is|are|being|occurs|happens|done|of|on|at|it|set to|,|\\())*',
    ),
  },
  {
    role: 'compounding',
    after: after('(?:interest )?(?:compound(?:ed|ing|s)?|rests?)(?! (?:interest )?(?:FREQ|is FREQ|on a FREQ|growth))'),
  },
  {
    role: 'crediting',
    before: before(
      `(?:${INTEREST_IS}|(?:PCT|FREQ|apy|aer|apr|gross) (?:, |\\( )?|, )${CREDITED}(?: on| ${AT_EDGE})?`,
      'pays? (?:out )?interest',
      'interest (?:pays|posts|payouts?)',
    ),
  },
];

/** Words that may stand between an amount and the period after it. */
export const AMOUNT_TO_PERIOD = new RegExp(
  `^(?: (?:in|more|extra|away|aside|out|back|additional|on top|is|are|was|to be|of|on a|invested|deposited|added|paid|made|saved|contributed|withdrawn|payable|deposits?|contributions?|payments?|sip|rd|regularly|${INTO_IT}|${AT_EDGE})){0,4} $`,
);

const FLOW_NOUN =
  '(?:deposit|contribution|(?:re)?payment|investment|saving|sip|rd|addition|withdrawal|instal?lment|emi|income|payout|amount|top-?up|premium|pension|annuity|overpayment)s?';
const FLOW_VERB =
  '(?:add|put|deposit|save|invest|contribute|pay|withdraw|take|transfer|throw|stash|set aside)(?:s|d|ed)?';
/** Words that may stand between a period and the amount after it. */
export const PERIOD_TO_AMOUNT = new RegExp(
  `^ (?:(?:[a-z]+ )?${FLOW_NOUN}(?: (?:of|is|are|was|will be|would be|at|amount|:|=|-|about|around))*|(?:, )?(?:[a-z]+ ){1,3}${FLOW_VERB}(?: (?:in|away|out|another|about))*|:|=) $`,
);

/** Words that may stand between a percentage and the period it is quoted for, on either side. */
export const PERCENT_TO_PERIOD =
  /^(?: (?:compound|simple|interest|returns?|rate|growth|gains?|profit|yield|nominal|effective|flat|inflation)){0,3} $/;
export const PERIOD_TO_PERCENT =
  /^ (?:[a-z]+ )?(?:interest|rate|returns?|growth|yield|gains?|inflation)(?: (?:rate|of|is|at|:|=|about))* $/;
/** "Compounded annually, monthly or daily" lists three compoundings. */
export const LIST_GAP = /^ (?:,|and|or|vs|, and|, or) $/;
export const ENDS_LIST_ITEM = /^ (?:[,.]|and|or|vs|for|on|over|in|compound\w*)(?= |$)|^$/;
export const RATE_NOUN = after('(?:interest|returns?|rate|growth|gains?|profit|yield)');

export type RegularRole = 'withdraw' | 'extra' | 'salary' | 'other';

/** For an amount that repeats. Without a cue it is a deposit or, on a loan, the payment. */
export const REGULAR_CUES: readonly Cue<RegularRole>[] = [
  {
    role: 'other',
    before: before('(?:rent|fees?|insurance|tax|taxes|pmi|hoa|match|matches|interest)(?: (?:of|is|are))?'),
  },
  {
    role: 'other',
    after: after(
      '(?:FREQ )?(?:(?:in|of|for) )?(?:rent|fees?|insurance|tax|taxes|pmi|hoa|match)',
      '(?:FREQ )?(?:in|of|from) (?:interest|dividends)',
    ),
  },
  {
    role: 'salary',
    before: before('(?:salary|earn|earning|i make|making)(?: (?:of|is))?'),
    after: /^(?! (?:FREQ )?(?:deposit|contribution|payment))/,
  },
  {
    role: 'withdraw',
    before: before(
      '(?:withdraw(?:s|ing|als?)?|draw(?:s|ing)?(?: down| out)?|drawdown|(?<!growth |rate |return )(?:take|takes|taking|pull|pulls|pulling)(?: out)?|spend(?:s|ing)?|live (?:on|off)|living (?:on|off)|receiv(?:e|es|ing)|(?:pays?|paying|give|gives) (?:me|you|us|him|her|myself|out)|income|payouts?|pension|swp|provides?|generates?|expenses)(?: (?:of|is|are|FREQ))*',
    ),
  },
  {
    role: 'withdraw',
    after: after(
      '(?:FREQ )?(?:withdrawals?|withdrawn|income|payouts?|pension|swp|spending|expenses|out(?! of (?:my|each|every) (?:pay|salary|income)\\w*))',
    ),
  },
  {
    role: 'extra',
    before: before('(?:extra|additional|overpay(?:ing|ments?)?|prepay(?:ing)?|another)(?: (?:FREQ|payments?|of|by))*'),
  },
  { role: 'extra', after: after('(?:FREQ )?(?:extra|more|additional|on top|overpayments?)') },
];

export type LumpRole =
  | 'down'
  | 'fee'
  | 'interest'
  | 'flow'
  | 'payment'
  | 'extra'
  | 'target'
  | 'present'
  | 'held'
  | 'past'
  | 'principal'
  | 'salary'
  | 'other';

/** For an amount that stands alone. */
export const LUMP_CUES: readonly Cue<LumpRole>[] = [
  {
    role: 'other',
    after: after(
      '(?:shares?|units?|stocks?|coins?|people|points?|miles|km|hours?|times|bitcoins?|btc|credit score|cents?)',
    ),
  },
  {
    role: 'other',
    before: before('(?:credit score|balloon(?: payment)?|residual|trade-in|bonus|insurance|taxes|tax)(?: (?:of|is))?'),
  },
  {
    role: 'salary',
    before: before('salary(?: (?:of|is))?', 'i (?:make|earn)'),
    after: /^(?! (?:in |of )?(?:interest|deposit))/,
  },
  { role: 'salary', after: after('salary') },
  {
    role: 'target',
    before: before('(?:save|saving|need|want)(?: up)?(?: for)?'),
    after: after('(?:for a )?(?:house )?(?:down ?payment|deposit)'),
  },
  { role: 'down', after: after('(?:as )?(?:a )?down(?: ?payment)?') },
  { role: 'down', before: before('down ?payment(?: (?:of|is))?', 'put(?:ting)? down') },
  {
    role: 'fee',
    after: after('(?:in )?(?:(?:origination|processing|arrangement|upfront|closing|loan|admin) )?(?:fees?|costs)'),
  },
  { role: 'fee', before: before('(?:fees?|closing costs)(?: (?:of|is|are))?') },
  {
    role: 'interest',
    after: after(
      '(?:(?:in|of|as) )(?:compound |total )?(?:interest|profit|gains?)(?! rate| at| of)',
      'interest(?! (?:rate|is|of|PCT|FREQ|compounded|:|=))',
    ),
  },
  {
    role: 'interest',
    before: before(
      '(?:interest|profit)(?: earned)? (?:of|is|was)',
      'interest on AMT at PCT (?:FREQ )?(?:for DUR )?is',
      'earn(?:s|ed)?',
      'gain(?:s|ed)?',
      '(?:grow|grew|grows|increase[sd]?) by',
    ),
  },
  { role: 'extra', before: before('extra', 'overpay(?:ing)?(?: by)?') },
  { role: 'extra', after: after('extra') },
  {
    role: 'principal',
    before: before(
      '(?:initial|initially|starting|start|opening|first|one-?time|one-off|single|lump(?: |-)?sum)(?: (?:deposit|investment|payment|amount|balance|contribution|capital|sum|with|of|is|from|at|off|out))*',
    ),
  },
  {
    role: 'principal',
    after: after(
      '(?:to (?:start|begin|invest)|initial(?:ly)?|upfront|up front|lump(?: |-)?sum|one-?time|once|starting|principal|already)',
    ),
  },
  { role: 'payment', before: before('(?:(?:re)?payments?|emis?|instal?lments?)(?: (?:of|is|are|was|at))?') },
  { role: 'payment', after: after('(?:(?:re)?payments?|emis?|instal?lments?)(?= [,.?]|$| (?:for|over|at|and))') },
  {
    role: 'flow',
    before: before(
      '(?:contributions?|withdrawals?|sip|rd|recurring deposit)(?: (?:of|is|are))?',
      'deposits (?:of|are)',
      'add(?:s|ing)?(?: in| another)?',
      'withdraw(?:s|ing)?',
      'plus',
      '\\+',
    ),
  },
  { role: 'flow', after: after('(?:sip|rd|deposits|contributions|each|every|per)') },
  {
    role: 'target',
    before: before(
      '(?:reach(?:es|ed|ing)?|hits?|hitting|becomes?|became|exceeds?|cross(?:es)?|pass(?:es)?|accumulates?|amass|achieve|attain|build(?: up)?)(?: (?:to|a|an|balance|total|corpus|sum|value|fund|of))*',
      '(?:get|gets|got|grow|grows|grew|grown|growing|amounts?|amounted|rise|rises|rose|up|increases?|increased|comes?|came|compounds?|matures?|matured|go|went|fell|dropped|down|it|that|AMT) to',
      '(?:turn|turns|turned|turning|grow|grows|grew|make) … (?:AMT )?into',
      'AMT (?:-+ )?>',
      '(?:end|ends|ended|ending|retire|finish)(?: up)?(?: at AGE)? (?:with|at)',
      "(?:to|will|would|i'll|until (?:i|we|she|he|you)|(?:will|do|would) (?:i|we|she|he|you)|so (?:that )?(?:i|we|she|he|you)(?: can| will)?) (?:have|get|receive|be worth|be|has|yield)(?: (?:saved|a|total|balance|corpus|of))*",
      "(?:wants?|needs?|needed|requires?|aim(?:ing)? for|(?:would|i'd) like)(?: (?:a|corpus|fund|total|of))*",
      '(?:wants?|needs?|like|trying|hoping|aim|aiming|plan|planning|goal is|long|take) to (?:save|make|raise)(?: up)?',
      'future value (?:is|was|:|=)',
      '(?:goal|target|final (?:value|amount|balance)|ending (?:value|balance)|maturity (?:value|amount)|face value|fv)(?: (?:of|is|was|amount))*',
      'sold(?: it)?(?: … DUR later)? (?:for|at)',
      '(?:got|get|gets|pay|pays|paid|give|gives)(?: me| you)? back',
      'until … (?:is|am at|are at|at)',
      'so (?:that )?… (?:has|have|gets|get)',
      '(?:end|ending|final|closing) (?:value|balance|amount)',
    ),
    after: /^(?! to (?:turn|grow|become|be|reach|double|MULT|last))/,
  },
  {
    role: 'target',
    after: after(
      '(?:goal|target|due|payable(?! FREQ)|to be (?:received|paid)|at maturity|by (?:AGE|YEAR|the time|retirement))',
    ),
  },
  {
    role: 'target',
    before: before(
      '(?:gives?|yields?|produces?|pays?(?: out)?|will (?:cost|be worth)|promised|receives?|receiving|offered|expect)(?: (?:me|you|us))?',
    ),
    after: after('(?:in|after|at the end of) DUR', 'DUR from'),
  },
  {
    role: 'present',
    before: before(
      "(?:now|today|currently)(?: (?:it's|it|is|i|have|worth|at|valued|,))*",
      "(?:it's|is|are) (?:now )?worth",
      'current (?:value|balance|price)(?: (?:of|is))?',
    ),
  },
  { role: 'present', after: after('(?:now|today|right now)') },
  {
    role: 'past',
    before: before(
      '(?:was|were)(?: worth)?',
      '(?:bought|purchased) … (?:for|at)',
      'paid',
      'invested',
      'cost',
      'started (?:with|at)',
    ),
  },
  { role: 'past', after: after('(?:DUR ago|(?:back )?in YEAR)') },
  { role: 'held', before: before('(?:have|has|had|got|with|holds|balance)(?: (?:of|is|was|saved))?') },
  {
    role: 'principal',
    before: before(
      '(?:invest(?:s|ing)?|put(?:s|ting)?|deposit(?:s|ed|ing)?|stick|park|borrow(?:s|ed|ing)?|owes?|lends?|lent|inherited|saved|from|turn|principal|loan|mortgage|debt|investment|sum|fd|cd|p|pv)(?: (?:of|is|in|away|saved|amount))*',
    ),
  },
  {
    role: 'principal',
    after: after(
      '(?:saved|invested|deposited|sitting|loan|mortgage|debt|in (?:my|a|an|savings|the bank)|is (?:invested|deposited|borrowed|placed|lent))',
    ),
  },
];

export type PercentRole = 'inflation' | 'tax' | 'fee' | 'down' | 'raise' | 'loss' | 'rate' | 'other';

/** Without a cue, a percentage is the interest rate. */
export const PERCENT_CUES: readonly Cue<PercentRole>[] = [
  {
    role: 'rate',
    after: after(
      '(?:FREQ )?(?:(?:returns?|interest|growth) )?(?:after|before|net of|above|over|adjusted for) inflation',
      '(?:FREQ )?inflation(?: |-)adjusted',
      'tax(?: |-)free',
    ),
  },
  { role: 'other', after: after('(?:in )?total', 'overall', 'altogether', 'cumulative') },
  {
    role: 'other',
    before: before(
      '(?:went|gone|is|was|am) (?:up|down)(?: by)?',
      'gained',
      'rose(?: by)?',
      'total (?:return|gain)(?: of)?',
    ),
    after: /^(?! FREQ)/,
  },
  {
    role: 'other',
    after: after(
      'of (?:my|his|her|our|the|that|it|each|a)(?! (?:interest|gains))',
      '(?:employer |company )?match',
      '(?:withdrawal|swr|rule|discount(?! rate)|off|dividends?|sales tax|penalty|bonus|cash ?back)',
    ),
  },
  {
    role: 'other',
    before: before(
      '(?:match(?:es)? (?:up to|my)|employer matches|withdraw(?:ing)?|withdrawal rate(?: of)?|contribut(?:e|ing)|penalty(?: of)?)',
    ),
  },
  {
    role: 'inflation',
    after: after(
      '(?:FREQ )?(?:(?:average|avg|expected|rate of|to|for) )?(?:inflation|cpi)(?! (?:(?:is|of|at|rate|averages|runs|running|:|=) )*PCT)',
    ),
  },
  {
    role: 'inflation',
    before: before(
      "(?:inflation(?:'s)?|cpi)(?: (?:is|of|at|was|rate|stays|runs|ran|running|averages|averaged|averaging|remains|holds|being|continues|keeps|sits|steady|constant|will|be|were|hits|to|FREQ))*",
      '(?:prices|costs)(?: (?:keep|are))? (?:rise|rising|rises|go up|going up|increase|increasing|climb|climbing)(?: (?:by|at))?',
    ),
  },
  {
    role: 'tax',
    after: after('(?:(?:income|marginal|withholding) )?(?:tax|taxes|tds)(?! (?:(?:is|of|at|rate|:|=) )*PCT)'),
  },
  { role: 'tax', before: before('(?:tax|taxed|taxes|tds)(?: (?:rate|bracket|at|of|is|on|the|interest))*') },
  {
    role: 'fee',
    after: after(
      '(?:FREQ )?(?:in )?(?:(?:management|origination|processing|arrangement|advisor|advisory|fund|platform) )?(?:fees?|expense ratio|ter|mer)(?! (?:(?:is|of|at|:|=) )*PCT)',
    ),
  },
  { role: 'fee', before: before('(?:fees?|expense ratio|ter|mer)(?: (?:of|is|are|at))?') },
  { role: 'down', after: after('(?:down(?: ?payment)?|deposit(?= [,.?]| and| on| at))') },
  { role: 'down', before: before('down ?payment(?: (?:of|is))?', 'put(?:ting)? down') },
  {
    role: 'raise',
    before: before(
      '(?:step(?:ped|ping)?(?: |-)?up|(?:increas(?:e|es|ed|ing)|rais(?:e|es|ed|ing)|ris(?:es|ing)|bump(?:ing)?|upping|go(?:es|ing) up)(?: (?:it|that|this|them|up|my|the|amount|deposits?|contributions?|withdrawals?|sip|FREQ))*)(?: (?:by|of))?',
    ),
  },
  { role: 'raise', after: after('(?:FREQ )?(?:step(?: |-)?up|increases?|raises?)') },
  {
    role: 'loss',
    before: before(
      '(?:los(?:e|es|ing|t)|depreciat(?:e|es|ed|ing|ion)|declin(?:e|es|ing)|falls?|falling|drops?|dropping|shrinks?|shrinking|decreas(?:e|es|ing)|negative|minus|go(?:es)? down|loss)(?: (?:in|value|by|at|of|a|the|rate|is|FREQ))*',
    ),
  },
  { role: 'loss', after: after('(?:FREQ )?(?:loss|depreciation|decline|drop)') },
];

export const EFFECTIVE_AFTER = after(
  '(?:FREQ )?(?:\\( )?(?:apy|aer|ear|cagr|effective|annual percentage yield)(?! (?:(?:is|of|at|:|=) )*PCT)',
);
export const EFFECTIVE_BEFORE = before(
  '(?:apy|aer|ear|cagr|effective(?: FREQ)?(?: interest)?(?: (?:rate|yield|return))?|percentage yield)(?: (?:of|is|at|was))?',
);
export const ASKED_OF =
  /(?:^|\b(?:what|what's|find|calculate|compute|determine|is|get)) (?:the )?(?:apy|aer|ear|effective|FREQ percentage)\b[a-zFREQ ]* (?:of|at) (?:an? )?$/;
export const IN_ADDITION = before(
  'another',
  'plus',
  '\\+',
  'and',
  'add(?:s|ing)?',
  'second',
  'further',
  'also(?: [a-z]+)?',
);
export const SAVING_UP = anywhere(
  'sinking fund',
  '(?:save|saving|invest|investing|deposit) (?:[a-z]+ )?(?:AMT )?FREQ',
  '(?:need|have|must|should) (?:i |we )?(?:to )?(?:save|invest|set aside)',
);

export const PAYING = anywhere('payments?', 'pay(?:s|ing)? AMT FREQ(?! (?:in|into|to))');
export const SAVING = anywhere(
  'account',
  'invest\\w*',
  'sav(?:e|es|ing|ings|er)',
  'deposit\\w*',
  'fund',
  'annuity',
  'future value',
  'present value',
  'fv',
  'pv',
  'grows?',
  'reach',
  'earn\\w*',
  'retire\\w*',
  'accumulat\\w+',
  'pension',
  'worth',
  'receiv\\w+',
  'contribut\\w+',
  'returns?',
  'last',
);
/** In the asking part of a question, these words mean that the final balance is not what is wanted. */
export const NOT_GROWTH =
  /\b(?:what|what's|how|which|find|know)\b(?: [a-zA-Z']+){0,8}? (?:afford|originally|penalty|required|needed|must|sooner|longer|borrow|the loan|start with|(?:i|we|he|she|you) (?:need|have to|pay for)|should (?:i|we|he|she|you) (?:pay|put|invest|deposit|save))\b/;
/** Matched against unmasked text: a range is not one number. */
export const RANGE = /(?<![\d-])\d[\d,.]{0,12}[k%]? ?- ?[$£€₹]?\d[\d,.]{0,12}(?![\d,.]*[/-])(?<! - [$£€₹]?[\d,.]+)/;

/** "What is it worth today?" asks for a present value only where the money lies in the future. */
export const FUTURE_SUM = anywhere(
  'AMT … (?:in|after) DUR',
  'DUR from (?:now|today)',
  'receiv\\w+',
  'due',
  'promis\\w+',
  'payable',
  'future',
  'discount\\w*',
  'will (?:get|pay|be paid)',
  'pays (?:me )?AMT',
);
export const PAST_SUM = anywhere(
  'ago',
  'since',
  '(?:has|have) been',
  'invested',
  'left',
  'forgot',
  'deposited',
  'bought',
  'in YEAR',
);

export const ONE_OFF_CUES: readonly Cue<'add' | 'take'>[] = [
  {
    role: 'add',
    before: before('add(?:s|ing)?(?: (?:in|another|a further))?', 'another', 'a further', 'top(?: it)? up(?: with)?'),
  },
  { role: 'take', before: before('withdraw(?:s|ing)?', '(?:take|takes|pull|pulls) out') },
];
export const ONE_OFF_THEN_TIME = /^ (?:more )?(?:after|in|at the end of) $/;
export const TIME_THEN_ONE_OFF = /^ (?:, )?(?:[a-z]+ ){2,4}$/;

export const NOMINAL_AFTER = after('(?:apr|nominal|gross)');
export const SIMPLE_AFTER = after('(?:FREQ )?(?:\\( )?(?:simple|flat)');
export const LATER_PHASE = before('(?:another|further|next|following|additional|remaining|last)');
export const CONTEXT = {
  loan: anywhere(
    'loans?',
    'mortgages?',
    'borrow(?:s|ed|ing)?',
    'owe[sd]?',
    'owing',
    'debt',
    'emis?',
    'card',
    'financ(?:e|ed|ing)',
    'pay(?:ing)? … off',
    'paid off',
    'payoff',
    'repay(?:ing|ments?)?',
    'repaid',
    'amorti[sz]\\w+',
    'heloc',
    'len[dt]s?',
    'car payments?',
    'p & i',
    'DUR fixed(?! (?:rate )?(?:bond|deposit|saver|savings|isa|term|account))',
    'much (?:car|house|home)',
    '(?:would|will|do) (?:i|we) pay (?:FREQ|on|back)',
    'pay back',
  ),
  /** A loan repaid bit by bit, and not in one sum. */
  instalments: anywhere(
    'mortgages?',
    'emis?',
    '(?:re)?payments?',
    'instal?lments?',
    'amorti[sz]\\w+',
    '(?:car|auto|student|personal|home) loan',
    'financ(?:e|ed|ing)',
  ),
  oneSum: anywhere(
    "(?:no|without|never|don't|not) … (?:(?:re)?payments?|pay|paying)",
    'pay(?:ing)? nothing',
    'unpaid',
    'lump(?: |-)?sum',
    '(?:one|single|1) (?:single )?(?:sum|go|(?:re)?payment)',
    'all at once',
    '(?:repaid|repay|paid|due|pay) … at (?:the end|maturity)',
    'owes? (?:after|in|at)',
    'compound interest',
    'untouched',
  ),
  saving: anywhere('save', 'saving', 'contribute', 'set aside', 'put (?:away|aside)'),
  canadian: anywhere('canad(?:a|ian)'),
  mortgage: anywhere('mortgages?'),
  simple: anywhere(
    'simple(?: FREQ)? (?:interest|rate)',
    'PCT (?:FREQ )?(?:, |\\( )?simple',
    'si',
    '(?:no|not|without|non) ?-?compound(?:ing|ed)?',
    "doesn't compound",
    'simple (?:and|or|vs|\\.) compound',
    'compound (?:and|or|vs) simple',
    'flat (?:interest )?rate',
    'PCT (?:FREQ )?flat',
  ),
  compound: anywhere("(?<!no |not |without |doesn't )compound(?:ed|ing|s)?", 'ci'),
  start: anywhere(
    '(?:start|beginning) of (?:FREQ|(?:the|each|every) (?:month|year|week|quarter|period))',
    'annuity(?: |-)due',
    'in advance',
    'first (?:deposit|payment|one|withdrawal) … (?:today|now|immediately)',
    'starting (?:today|immediately)',
  ),
  stops: anywhere('stop(?:s|ped|ping)?', '(?:then|and) (?:just )?(?:leave|let)', 'no more (?:deposits|contributions)'),
  sequence: anywhere('then', 'followed by', 'after that', 'next'),
  comparison: anywhere(
    'vs',
    'or',
    'better',
    'best',
    'compare[d]?',
    'comparison',
    'which',
    'difference',
    'exceeds?',
    'beats?',
    'than',
    'instead of',
  ),
  inflation: anywhere(
    'inflation',
    "today's (?:money|dollars|terms|pounds|euros|rupees)",
    '(?:purchasing|buying) power',
    'real terms',
  ),
  inflationSettled: anywhere(
    '(?:ignor(?:e|ing)|no|not|without|before|forget|excluding) … inflation',
    'PCT (?:FREQ )?… (?:after|net of|above|adjusted for) inflation',
    'inflation(?: |-)adjusted',
    'PCT real',
    'real (?:return|rate)',
  ),
  afterTax: anywhere('(?<!PCT |PCT FREQ )(?:after|net of|post)(?: |-)tax(?:es)?'),
};

/** Things that change the answer and that no command models. */
export const UNSUPPORTED = anywhere(
  'balloon',
  'interest(?: |-)only',
  'minimum payments?',
  'refinanc\\w+',
  'moratorium',
  'grace period',
  'deferr(?:ed|al|ment)(?! account)',
  'bi-?monthly',
  'every other (?:month|year|day)',
  'accelerated',
  'employer match\\w*',
  'variable rate',
  '(?:withdraw|take|spend)\\w* (?:out )?(?:all )?the interest',
  '(?:in|during|for) the (?:second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|last|final) (?:year|month)(?! ?[a-z]* PCT)',
  'skip\\w* (?:[a-z]+ )?(?:payments?|deposits?|DUR|FREQ)',
  'weekdays?',
  '(?:trading|business|working) days?',
  'half of',
  'split',
  '(?:i|we|they) (?:each|both) (?:put|save|invest|contribute|add|deposit|have)',
);

export const ADVICE = anywhere(
  '(?<!much |what |long |amount |rate |money |sum )should (?:i|we) (?:buy|sell|invest|pay|put|get|take|keep|go|move|use|refinance)',
  'good (?:idea|investment|stock|time)',
  'worth it',
  'recommend\\w*',
  'a scam',
  'where (?:should|can|do) i (?:invest|put)',
);
