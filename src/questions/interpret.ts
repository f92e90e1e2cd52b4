import { FinanceError } from '../finance/error.js';
import { InputError } from '../input/error.js';
import type { Draft } from './draft.js';
import { comparisonIntent } from './intents/comparison.js';
import { conversionIntent } from './intents/conversion.js';
import { goalIntent } from './intents/goal.js';
import { growthIntent } from './intents/growth.js';
import { inflationIntent } from './intents/inflation.js';
import { loanIntent } from './intents/loan.js';
import { priceIntent } from './intents/price.js';
import { simpleIntent } from './intents/simple.js';
import { prepare } from './prepare.js';
import { findQuantities, type Scan } from './quantities.js';
import { assignRoles } from './roles.js';
import { ASKS, EXPLANATION, GREETING, TOPICS } from './vocabulary/asks.js';
import { ADVICE, ALTERNATIVE_SUMS, RANGE, UNSUPPORTED } from './vocabulary/doubts.js';

/** A question as a command line. With a `problem`, the line is only what was understood so far. */
export interface Interpretation {
  line: string | undefined;
  notes: string[];
  problem?: { option?: string; message: string };
}

/** Stage four: the first intent that fits drafts the command. Growth takes whatever is left. */
const INTENTS = [
  comparisonIntent,
  simpleIntent,
  inflationIntent,
  conversionIntent,
  loanIntent,
  goalIntent,
  priceIntent,
];

const NAMES: Record<string, string> = {
  principal: 'the starting sum',
  amount: 'the amount',
  rate: 'the rate',
  years: 'the term',
  target: 'the target',
  payment: 'the payment',
  freq: 'how often it compounds',
  inflation: 'the rate of inflation',
  tax: 'the tax rate',
};

const declined = (message: string): Interpretation => ({ line: undefined, notes: [], problem: { message } });
const NOT_A_CALCULATION = declined(
  'I work out interest, savings goals and loans, and give no investment advice. /help shows what to ask.',
);
const list = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

function helpLine(prepared: string, { masked, quantities }: Scan): string | undefined {
  if (GREETING.test(prepared)) return '/help';
  const hasFigures = quantities.some(
    ({ kind }) => kind !== 'FREQ' && !(kind === 'DUR' && /^(?:can|do|does|how do)\b/.test(masked)),
  );
  const wantsFigure = ASKS.time.test(masked) && !/rule-of-thumb/.test(masked);
  const isAboutTerms = EXPLANATION.test(masked) || masked.split(' ').length <= 4;
  if (
    hasFigures ||
    wantsFigure ||
    !isAboutTerms ||
    /\bmy\b.*\b(?:be|have)\b|\bbest\b|\bcurrent\b|\bwill\b|\bright now\b/.test(masked)
  )
    return undefined;
  const topic = TOPICS.find(([, words]) => words.test(prepared))?.[0];
  return topic && `/help topic:${topic}`;
}

function problemOf(draft: Draft, masked: string): Interpretation['problem'] {
  const unsupported = UNSUPPORTED.exec(masked)?.[0].trim();
  const [unclear] = draft.facts.unclearPeriods;
  const unused = [...new Set(draft.unused().map(({ source }) => `“${source.trim().slice(0, 30)}”`))].slice(0, 5);
  const sentences = [
    unsupported && `I cannot allow for “${unsupported.toLowerCase()}”.`,
    unclear &&
      `“${unclear.source}” could be how often the rate compounds, or the period that it is for: say “compounded ${unclear.freq}” or, for instance, “a month”.`,
    draft.doubt,
    unused.length > 0 && !draft.doubt && `I could not tell what to do with ${list(unused)}.`,
    draft.missing.length > 0 && `I still need ${list(draft.missing.map((option) => NAMES[option] ?? option))}.`,
  ].filter(Boolean);
  return sentences.length > 0 ? { option: draft.missing[0], message: sentences.join(' ') } : undefined;
}

/** Reads a question offline and deterministically. It never guesses: whatever is missing or unclear is asked for. */
export function interpret(question: string, locale: string): Interpretation {
  const prepared = prepare(question);
  let scan: Scan;
  try {
    scan = findQuantities(prepared, locale);
  } catch (error) {
    if (error instanceof InputError || error instanceof FinanceError) return declined(error.message);
    throw error;
  }
  const help = helpLine(prepared, scan);
  if (help) return { line: help, notes: [] };

  const range = RANGE.exec(prepared)?.[0];
  const facts = assignRoles(scan);
  const draft =
    INTENTS.reduce<Draft | undefined>((found, intent) => found ?? intent(facts), undefined) ??
    growthIntent(facts, scan.masked);
  const given = [...draft.values.keys()].filter((option) => !['freq', 'every', 'timing', 'repay'].includes(option));
  const seeksAdvice = ADVICE.test(scan.masked) && draft.command !== 'compare';
  const isAboutMoney =
    given.length > 1 ||
    draft.command === 'rate' ||
    /interest|compound|invest|sav(?:e|ing)|loan|mortgage|inflation|deposit|MULT|rate|apy|apr/.test(scan.masked);
  if (given.length === 0 || seeksAdvice || !isAboutMoney) return NOT_A_CALCULATION;
  if (ALTERNATIVE_SUMS.test(scan.masked)) draft.doubt = 'It names two sums to choose between. Ask about one at a time.';
  if (range) draft.doubt = `“${range}” looks like a range. Give one number.`;
  return { line: draft.line, notes: draft.notes, problem: problemOf(draft, scan.masked) };
}
