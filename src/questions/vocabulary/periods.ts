import { after, before, type Cue } from '../pattern.js';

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

export const EQUIVALENT = after('(?:[a-z]+ ){0,4}(?:equivalent|equals?|same|matches|corresponds?)');
