import { Draft } from '../draft.js';
import type { Facts } from '../facts.js';
import { EQUIVALENT } from '../vocabulary/periods.js';

/** A rate and no money: the question is about the rate itself. */
export function conversionIntent(facts: Facts): Draft | undefined {
  const { amounts, asks, rates, terms, multiple, percents, compounding, loosePeriods, order } = facts;
  const [rate] = rates;
  const hasOtherTerm = terms.some(({ unit }) => unit !== '1' && unit !== '12 months');
  if (!rate || Object.keys(amounts).length > 0 || multiple || hasOtherTerm || asks.has('time')) return undefined;
  if (!asks.has('conversion') && !percents.inflation && !rate.per) return undefined;

  const draft = new Draft('rate', facts)
    .rate()
    .percent('inflation')
    .use(...terms);
  const loose = loosePeriods.filter(({ freq }) => freq !== 'annually');
  if (rate.isEffective && !rate.per) {
    const wanted = compounding.find(({ freq }) => freq !== 'annually') ?? loose[0] ?? compounding[0];
    return draft.set('freq', wanted?.freq ?? (percents.inflation ? 'annually' : undefined), wanted).need('freq');
  }
  const following = compounding.find((period) => order.indexOf(period) > order.indexOf(rate.quantity));
  // In "the continuous rate equivalent to 10%", the compounding named is the one wanted, not the rate's own.
  const leading = compounding.find(({ after }) => !EQUIVALENT.test(after));
  const isYearly = percents.inflation !== undefined || (compounding.length > 0 && !leading);
  const own = rate.per ?? (following ?? leading)?.freq ?? (isYearly ? 'annually' : undefined);
  const other = [...compounding, ...loose].find(({ freq }) => freq !== own);
  if (!own) return draft.set('freq', other?.freq).need('freq');
  draft.set('freq', own, ...compounding.filter(({ freq }) => freq === own));
  return other && other.freq !== 'annually' ? draft.set('to', other.freq, other) : draft.use(other);
}
