/** Long words that matter, so that a slip of one letter in them is mended. */
export const KEYWORDS: readonly string[] = `compound compounded compounding compounds interest annual annually quarterly
  monthly semiannually continuously continuous mortgage inflation principal deposit deposits depositing withdraw
  withdrawal withdrawals withdrawing payment payments percent million thousand effective nominal invest invested
  investing investment contribute contribution contributions beginning present borrow borrowed borrows instalment
  instalments installment installments fortnightly difference millionaire retirement`.split(/\s+/);

/** Real words one letter from a keyword, which must be left alone. */
export const NOT_SLIPS: ReadonlySet<string> = new Set(
  `billion billions millions thousands invent invert inverted invented inventing invests investor withdrew withdrawn withdraws
  interests mortgages mortgaged compounder presents prevent resent contributes contributed deflation burrow sorrow morrow
  fortnight billionaire millionaires biannually differences investments`.split(/\s+/),
);

/** Slips and short forms that one edit does not mend. */
export const RESPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    interest: 'intrest intrst int intersest',
    compounded: 'cmpd comp compd',
    annually: 'anually anualy annualy anuallly',
    annual: 'anual',
    annum: 'anum',
    quarterly: 'quaterly quartely qtrly quaterley',
    monthly: 'mthly monthy montly mnthly',
    month: 'mnth moth monht',
    months: 'mnths monts mounths monhts',
    years: 'yeras yaers yers yeas yearss',
    year: 'yera yaer',
    weekly: 'wkly weekley',
    yearly: 'yrly',
    daily: 'dialy dayly',
    continuously: 'continously continuosly continually',
    mortgage: 'morgage mortage morgatge mtg',
    principal: 'principle',
    present: 'presented',
    double: 'doubel duble dubble',
    triple: 'tripple treble',
    simple: 'simpel',
    payment: 'pmt',
    "what's": 'whats wats',
    what: 'wat wht',
    much: 'mcuh',
    "i'm": 'im',
    "i've": 'ive',
    "it's": 'its',
    "today's": 'todays',
    until: 'till til untill',
    vs: 'versus',
  }).flatMap(([right, slips]) => slips.split(' ').map((slip) => [slip, right] as const)),
);

export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map([
  ...'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
    .split(' ')
    .map((word, index) => [word, index] as const),
  ...'twenty thirty forty fifty sixty seventy eighty ninety'
    .split(' ')
    .map((word, index) => [word, 20 + 10 * index] as const),
]);

export const ORDINALS: readonly string[] = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(
  ' ',
);

/** Numbers that name something instead of measuring it, and what to call it instead. */
export const NOT_INPUTS: readonly [RegExp, string][] = [
  [/(?<![$£€₹\d.,])\b(?:401 ?\(k\)|401 ?k|403 ?\(b\)|403 ?b|457 ?b)s?(?![a-z\d])/g, 'account'],
  [/\b(?:a|my|our|the|his|her|their) 529\b(?! (?:a|per|each|every)\b)|\b529 (?:plan|account)/g, 'an account'],
  [
    /\b(?:s ?& ?p|sp|s and p) ?-?500\b|\b(?:ftse|nasdaq) ?(?:100|250)\b|\bnifty ?50\b|\brussell 2000\b|\basx ?200\b/g,
    'index',
  ],
  [/\b0[ -]coupon\b/g, 'discount'],
  [/\bc\.i\b\.?/g, 'compound interest'],
  [/\bs\.i\b\.?/g, 'simple interest'],
  [/\brule of (?:72|70|69)\b/g, 'rule-of-thumb'],
  [/\b(?:ti-? ?8[349]|hp-? ?1[02][bc]|section 80c|80c|covid-?19)\b/g, ''],
  [/\b(?:365|366)[ -]days?(?: (?:in )?(?:a|per|the))? year\b/g, ''],
  [/\b(?:to )?(?:the nearest )?\d (?:decimal places?|decimals|dp|d\.p\.)/g, ''],
  [
    /\b(?:class|grade|chapter|question|problem|exercise|homework) (?:no\.? |#)?\d{1,2}\b(?![,.]\d| ?%)|^q?\d{1,2}[.):] /g,
    '',
  ],
  [/\b(option|bank|account|offer|plan|cd) #?[1-6](?= ?[:)]| (?:is|pays|offers|gives|has)\b)/g, '$1'],
  [
    /\b[2-6] (?=(?:different |savings )?(?:kids|children|offers|options|banks|choices|accounts|cds|rates|questions)\b(?!.{0,60}\b(?:each(?! (?:month|year|week|quarter))|apiece|both)\b))/g,
    '',
  ],
  [/\b(?:on )?the (?:1st|first)(?: day)? of (?=each|every|the month)/g, 'at the start of '],
  [/\b(?:on )?(?:the )?(?:jan(?:uary)? 1(?:st)?|1(?:st)? (?:of )?jan(?:uary)?),? (?=(?:19|20)\d\d\b)/g, 'in '],
];

/** Idioms for quantities, as plain ones. They apply after number words have become digits. */
export const IDIOMS: readonly [RegExp, string][] = [
  [/\b(?:a|1) (year|month|million|lakh) and (?:a )?half\b|\byear and (?:a )?half\b/g, '1.5 $1'],
  [/\b1\.5 (?= |$|[,.?!])/g, '1.5 year'],
  [/\b(\d+) (years?|months?) and (?:a )?half\b(?![ -]year)/g, '$1.5 $2'],
  [/\b(\d+) and (?:a |1[ -])?half\b/g, '$1.5'],
  [/\b(\d+) and (?:a|1) quarter\b/g, '$1.25'],
  [/\b(\d+) and 3[ -]quarters?\b/g, '$1.75'],
  [/\b(\d+) and (\d\/\d)\b/g, '$1 $2'],
  [/\b(?:a )?half (?:of )?(?:a |1 )?(?=(?:million|mil|percent|lakh|crore|billion|decade|century)\b)/g, '0.5 '],
  [/\b(?:a )?quarter (?:of )?(?:a )?(?=(?:million|mil|percent|century)\b)/g, '0.25 '],
  [/\bhalf a year\b/g, '6 months'],
  [/\b(?:a |the next )(?=(?:million|mil|billion|grand|lakh|crore|decade|century|dollar)\b)/g, '1 '],
  [/\b(?:starting |start )?from 0(?=[,.?]? |$)/g, ''],
  [/\bto (?:increase|grow|rise) by (\d\d) ?%(?= (?:at|if|when|with)\b|\?)/g, 'to reach 1.$1x'],
  [/\ba penny\b/g, '0.01 dollars'],
  [/\bforce of interest\b/g, 'continuously compounded rate'],
  [/\ba fiver\b/g, '£5'],
  [/\ba tenner\b/g, '£10'],
  [/\b(?:a )?millionaires?\b/g, 'owner with a goal of 1000000'],
  [/\b(?:a )?crorepati\b/g, 'owner with a goal of 1 crore'],
  [/\b(?:6|six) figures\b/g, '100000'],
  [
    /\b(for|in|after|over|within|of) (?:just |only )?(?:a|the first|the next|a single|a full|a whole) (year|month|week|day|quarter)\b(?!-)/g,
    '$1 1 $2',
  ],
  [/\ba (year|month)(?='s time| from (?:now|today)| later| ago)/g, '1 $1'],
  [/\b(after|end of|by) year (\d{1,3})\b/g, '$1 $2 years'],
  [/\b(after|end of) (?:the )?(\d{1,3})(?:st|nd|rd|th) (year|month)\b/g, '$1 $2 $3'],
  [/\b(?:a )?newborn\b|\b(?:at|from|since) birth\b|\b(?:was|is) (?:just )?born\b|\bjust had a baby\b/g, 'aged 0'],
];

/** Codes that are safe to spot in lower-case prose: "all", "try" and "top" are currencies too. */
export const PROSE_CURRENCY_CODES =
  'usd eur gbp inr cad aud jpy chf cny nzd sgd hkd sek nok dkk pln brl mxn zar krw aed php ngn pkr myr idr kes lkr bdt czk huf thb ils sar kwd'.split(
    ' ',
  );
