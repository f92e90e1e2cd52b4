import type { Compounding } from '../../finance/frequency.js';
import { Draft, percentText, rateText } from '../draft.js';
import type { Facts, QuotedRate } from '../facts.js';
import type { Quantity } from '../quantities.js';
import { NOMINAL_AFTER } from '../vocabulary/percents.js';

/** The period words that belong to each rate: those after it or, where the question leads with one, those before it. */
function periodsByRate({ rates, order }: Facts, periods: Quantity[]): Quantity[][] {
  const at = rates.map(({ quantity }) => order.indexOf(quantity));
  const leads = periods.some((period) => order.indexOf(period) < (at[0] ?? 0));
  return at.map((position, index) => {
    const [from, to] = leads ? [at[index - 1] ?? -1, position] : [position, at[index + 1] ?? order.length];
    return periods.filter((period) => order.indexOf(period) > from && order.indexOf(period) < to);
  });
}

function offerText(rate: QuotedRate, freq: Compounding | undefined, fallback: Compounding): string {
  if (rate.per || rate.isEffective) return rateText(rate);
  return `${percentText(rate.percent)} ${rate.isSimple ? 'simple' : (freq ?? fallback)}`;
}

function rankOffers(draft: Draft, periods: Quantity[]): void {
  const { facts } = draft;
  const named = periodsByRate(facts, periods);
  const offers = facts.rates.map((rate, index) => {
    const [period] = named[index] ?? [];
    const agreeing = named[index]?.filter(({ freq }) => freq === (rate.per ?? period?.freq)) ?? [];
    draft.use(rate.quantity, ...agreeing);
    const isBare =
      !period && !rate.per && !rate.isEffective && !rate.isSimple && !NOMINAL_AFTER.test(rate.quantity.after);
    if (isBare && periods.length > 0 && /^ (?:or|vs|and|,) $/.test(rate.quantity.gap)) {
      draft.doubt = `It is not clear how ${rate.quantity.source} compounds.`;
    }
    return offerText(rate, period?.freq, facts.every ?? 'annually');
  });
  draft.set('offers', offers.join(' vs '));
}

export function comparisonIntent(facts: Facts): Draft | undefined {
  const { amounts, context, rates } = facts;
  const isAdverb = ({ source, after }: Quantity): boolean =>
    /^[a-z-]+$/.test(source) && !/^ (?:[a-z]+ )?(?:rate|interest|return)\b/.test(after);
  const periods = [...facts.compounding, ...facts.unclearPeriods, ...facts.loosePeriods.filter(isAdverb)].sort(
    (a, b) => facts.order.indexOf(a) - facts.order.indexOf(b),
  );
  const comparesFrequencies =
    new Set(periods.map(({ freq }) => freq)).size > 1 || (context.has('simple') && context.has('compound'));
  const isLoan = context.has('loan') && context.has('instalments');
  const isComparing = context.has('comparison') || new Set(facts.compounding.map(({ freq }) => freq)).size > 2;
  if (!isComparing || isLoan || !(rates.length > 1 || (rates.length === 1 && comparesFrequencies))) return undefined;
  if (context.has('sequence') && facts.terms.length === rates.length && rates.length > 1) return undefined;
  if (rates.length === 1 && facts.asks.has('conversion') && !amounts.principal && !amounts.deposit) return undefined;

  const draft = new Draft('compare', facts).amount('principal').term().amount('deposit').set('every', facts.every);
  if (rates.length > 1) rankOffers(draft, periods);
  else draft.rate().use(...periods);
  facts.unclearPeriods = [];
  if (context.has('start') && amounts.deposit) draft.set('timing', 'start');
  if (!context.has('simple') && !amounts.deposit && (!amounts.principal || facts.terms.length === 0)) {
    if (!amounts.principal) draft.set('principal', '10000');
    if (facts.terms.length === 0) draft.set('years', '1');
    draft.notes.push('The order is the same for any sum and term, so one that was not given is only an illustration.');
  }
  return draft.need(...(amounts.deposit ? [] : ['principal']), 'years');
}
