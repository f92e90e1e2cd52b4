import { anywhere } from '../pattern.js';

/** In the asking part of a question, these words mean that the final balance is not what is wanted. */
export const NOT_GROWTH =
  /\b(?:what|what's|how|which|find|know)\b(?: [a-zA-Z']+){0,8}? (?:afford|originally|penalty|required|needed|must|sooner|longer|borrow|the loan|it take|gets? me|start with(?! AMT)|(?:i|we|he|she|you) (?:need|have to|pay for)|should (?:i|we|he|she|you) (?:pay|put|invest|deposit|save))\b/;

/** Matched against unmasked text: a range is not one number. */
export const RANGE = /(?<![\d-])\d[\d,.]{0,12}[k%]? ?- ?[$£€₹]?\d[\d,.]{0,12}(?![\d,.]*[/-])(?<! - [$£€₹]?[\d,.]+)/;

/** Two sums to choose between, which no one command weighs. */
export const ALTERNATIVE_SUMS = anywhere('AMT (?:[a-zA-Z]+ ){0,5}(?:, )?(?:or|vs) … AMT');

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
  '(?:half|third|quarter) of',
  'half (?:my|our|that|the|his|her)',
  'AMT FREQ (?:each|apiece)',
  'debt of AMT due',
  'first (?:[a-z]+ )?payment (?:goes|is interest)',
  '(?:paid|sent) (?:out |away )?to (?:me|us|my)',
  'split',
  'leas(?:e|ing)',
  'coupon',
  'doable',
  'achievable',
  "in DUR (?:, )?(?:i'll|i will|we'll|we will) (?:invest|put|deposit) AMT",
  'rate of discount',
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
