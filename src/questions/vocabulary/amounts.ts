import { after, anywhere, before, type Cue } from '../pattern.js';

export type RegularRole = 'deposit' | 'withdraw' | 'extra' | 'salary' | 'other';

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
  // Money that is spent, received or taken from pay, and then put to work.
  {
    role: 'deposit',
    after: anywhere(
      '(?:(?:re)?invest|sav|add|stash)(?:e|ed|ing)? (?:it|that|this|them)',
      '(?:from|out of) (?:my|our|each) (?:pay|salary|wage)\\w*',
      'on (?:index|stocks|shares|etfs?|funds)',
    ),
  },
  {
    role: 'withdraw',
    before: before(
      '(?:withdraw(?:s|ing|als?)?|draw(?:s|ing)?(?: down| out)?|drawdown|(?<!growth |rate |return |PCT and |account |saver )(?:take|takes|taking|pull|pulls|pulling)(?: out)?|spend(?:s|ing)?|live (?:on|off)|living (?:on|off)|receiv(?:e|es|ing)|(?:pays?|paying|give|gives) (?:me|you|us|him|her|myself|out)|annuity (?:that )?pay(?:s|ing)|income|payouts?|pension|swp|provides?|generates?|expenses)(?: (?:of|is|are|FREQ))*',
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
    before: before(
      '(?:credit score|balloon(?: payment)?|residual|trade-in|bonus|insurance|taxes|tax)(?: (?:of|is))?',
      '(?:friend|colleague|coworker|neighbou?r) (?:has|had|got|says|said)',
      '(?:to|and) buy … (?:in DUR )?for',
    ),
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
      '(?:interest|ci|si) (?:earned |accrued |received |obtained )?(?:on|for|in|after|over) (?:[a-zA-Z,]+ ){1,12}(?:is|was|be|comes to|amounts to)',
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
      '(?:get|gets|got|grow|grows|grew|grown|growing|amounts?|amounted|rise|rises|rose|up|increases?|increased|comes?|came|compounds?|matures?|matured|go|went|fell|dropped|down|coast|it|that|AMT) to',
      '(?:fire|retirement) number(?: is)?',
      'DUR (?:will|would) cost',
      '(?:turn|turns|turned|turning|grow|grows|grew|make) … (?:AMT )?into',
      'AMT (?:-+ )?>',
      '(?:what|that) gets? (?:me|us)',
      'happy with',
      '(?:end|ends|ended|ending|retire|finish)(?: up)?(?: at AGE)? (?:with|at)',
      "(?:to|will|would|i'll|until (?:i|we|she|he|you)|(?:will|do|would) (?:i|we|she|he|you)|so (?:that )?(?:i|we|she|he|you)(?: can| will)?) (?:have|get|receive|be worth|be|has|yield)(?: (?:saved|a|total|balance|corpus|of))*",
      "(?:wants?|needs?|needed|requires?|aim(?:ing)? for|(?:would|i'd) like)(?: (?:a|corpus|fund|total|of))*",
      '(?:wants?|needs?|like|trying|hoping|aim|aiming|plan|planning|goal is|long|take) to (?:save|make|raise)(?: up)?',
      'future value (?:is|was|:|=)',
      '(?:goal|target|final (?:value|amount|balance)|ending (?:value|balance)|maturity (?:value|amount)|face value|fv)(?: (?:of|is|was|amount))*',
      'sold(?: it)?(?: … DUR later)? (?:for|at)',
      '(?:got|get|gets|pay|pays|paid|give|gives)(?: me| you)? back',
      'until … (?:is|am at|are at|at|got)',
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

export const JOINS_PLAN = before(
  'FREQ(?: (?:,|and))?',
  'on top of',
  'existing',
  'current',
  'on',
  'onto',
  'into',
  'to',
  'out of',
);

export const RAISED = anywhere('raises?', 'grow\\w*', 'ris(?:es|ing)', 'increas\\w+');

export const HOLDS = before('have', 'has', 'got', 'balance(?: (?:of|is))?', 'now(?: at)?');

/** An amount that repeats but is a price, as in "rent is 1500 a month". */
export const PRICE = before('costs?', 'is', "it's", 'are', 'rent');
