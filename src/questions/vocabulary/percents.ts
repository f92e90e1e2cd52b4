import { after, before, type Cue } from '../pattern.js';

export type PercentRole = 'inflation' | 'tax' | 'fee' | 'down' | 'raise' | 'loss' | 'rate' | 'other';

/** Without a cue, a percentage is the interest rate. */
export const PERCENT_CUES: readonly Cue<PercentRole>[] = [
  {
    role: 'other',
    after: after('bracket', 'stocks', 'bonds', 'equit(?:y|ies)', 'safe', 'sure', 'chance', 'savings rate'),
  },
  // A gain that was made over a whole stretch is not a yearly rate.
  {
    role: 'other',
    before: before('got', 'made', 'gained', 'returned', 'up'),
    after: after('(?:(?:return|gain|profit) )?(?:in|over) DUR'),
  },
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
  /(?:^ ?|\b(?:what|what's|find|calculate|compute|determine|is|get) )(?:the )?(?:apy|aer|ear|effective|FREQ percentage)\b[a-zFREQ ]* (?:of|at) (?:an? )?$|\b(?:what|which) (?:apy|aer|ear|effective(?: FREQ)?(?: (?:rate|yield))?) (?:is|was) (?:an? )?$/;

export const ENDS_WITH_COMPOUNDING = /^(?: FREQ| ,)* (?:compound(?:ed|ing) FREQ|FREQ compounding)(?: [.?])?$/;
/** An account's interest, or the share of pay that someone saves. */
export const SAVINGS_RATE = before('savings? rate(?: (?:of|is|was))?');
export const NOMINAL_AFTER = after('(?:apr|nominal|gross)');

export const SIMPLE_AFTER = after('(?:FREQ )?(?:\\( )?(?:simple|flat)');
