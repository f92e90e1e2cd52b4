import type { Compounding } from '../../finance/frequency.js';
import { Real } from '../../finance/real.js';
import { writeNumber } from '../../input/number.js';
import { amountText, Draft, rateText } from '../draft.js';
import type { Facts } from '../facts.js';
import { NOT_GROWTH } from '../vocabulary/doubts.js';
import { LATER_PHASE, PAST_SUM } from '../vocabulary/times.js';

const ONE_PERIOD: Partial<Record<Compounding, string>> = {
  annually: '1',
  semiannually: '6 months',
  quarterly: '3 months',
  monthly: '1 month',
  biweekly: '2 weeks',
  weekly: '1 week',
  daily: '1 day',
};

const yearsText = (years: Real): string => writeNumber(years, 'measure');

/** "5% for 3 years, then 4% for 2", and "save for 10 years, then leave it for another 20". */
function addPhases(draft: Draft): void {
  const { ages, amounts, context, rates, terms, order } = draft.facts;
  const [first, second] = terms;
  const isPaired = rates.every(({ quantity, per }, index) => {
    const at = order.indexOf(terms[index] ?? quantity);
    return (
      !per &&
      at > order.indexOf(quantity) &&
      at < order.indexOf(rates[index + 1]?.quantity ?? quantity) + (index + 1 === rates.length ? order.length : 0)
    );
  });
  if (rates.length > 1 && rates.length === terms.length && context.has('sequence') && isPaired) {
    if (!terms.every(({ before, after }) => /\bfor (?:\w+ ){0,2}$/.test(before) && !/^ (?:in )?total/.test(after)))
      return;
    let elapsed = Real.ZERO;
    const changes = rates.map((rate, index) => {
      const change = `after ${yearsText(elapsed)}y rate ${rateText(rate)}`;
      elapsed = elapsed.plus(terms[index]?.value ?? Real.ZERO);
      return change;
    });
    draft
      .set('years', yearsText(elapsed), ...terms)
      .set('changes', changes.slice(1).join('; '), ...rates.map(({ quantity }) => quantity));
  } else if (amounts.deposit && context.has('stops')) {
    const [start, stop, end] = ages;
    const stopAfter = (saving: Real, total: Real): Draft =>
      draft.set('years', yearsText(total)).set('changes', `after ${yearsText(saving)}y deposit 0`);
    if (start && stop && end && ages.length === 3 && terms.length === 0)
      stopAfter(stop.value.minus(start.value), end.value.minus(start.value));
    else if (
      first &&
      second &&
      terms.length === 2 &&
      (LATER_PHASE.test(second.before) || /more|further/.test(second.source))
    ) {
      stopAfter(first.value, first.value.plus(second.value)).use(second);
    } else draft.doubt = 'It is not clear when the deposits stop and when the term ends.';
  } else if (terms.length > 1 && (context.has('sequence') || terms.some(({ before }) => LATER_PHASE.test(before)))) {
    draft.doubt = 'It is not clear whether the periods follow one another.';
  }
}

/** What a plan comes to: the intent of a question that fits no other. */
export function growthIntent(facts: Facts, masked: string): Draft {
  const { amounts, asks, context, percents, terms } = facts;
  const draft = new Draft('compound', facts).amount('principal').rate().term().amount('deposit').amount('withdraw');
  let fallback: Compounding = facts.every ?? 'annually';
  const loose = facts.loosePeriods.filter(
    ({ freq, after }) =>
      freq !== facts.every &&
      !(freq === 'annually' && /^ (?:[a-z]+ )?(?:rate|returns?|growth|yield|interest (?:rate|of|at))\b/.test(after)),
  );
  const [period] = loose;
  const followsTerm =
    period &&
    /\b(?:DUR|PCT|apr|FREQ)(?: ,)? $/.test(period.before) &&
    /^[a-z-]+ly$/.test(period.source) &&
    !/^ [a-z]*(?:deposit|contribution|payment|interest)/.test(period.after);

  if (period && followsTerm && loose.length === 1 && facts.compounding.length === 0 && !facts.every)
    fallback = period.freq ?? fallback;
  else if (
    period?.freq &&
    !facts.every &&
    (asks.has('interest') || facts.compounding[0]?.freq === period.freq) &&
    (terms.length === 0 || asks.has('interestOnly')) &&
    !/\b(?:add|adding|deposit\w*|contribut\w+|sav(?:e|ing)|put|top\w*)\b(?: \w+)? $/.test(period.before)
  ) {
    // "What does it pay a month?" asks for one period's interest, whatever the term.
    draft.set('years', ONE_PERIOD[period.freq]);
    fallback = period.freq;
    if (terms.length > 0) draft.doubt = `It asks about both “${terms[0]?.source}” and “${period.source}”.`;
  } else if (
    period &&
    !(period.freq === 'annually' && /\bPCT\b/.test(period.before) && !/\bAMT\b[^P]*$/.test(period.before))
  ) {
    draft.doubt = `It is not clear what “${period.source}” refers to.`;
  }

  draft.compounding(fallback).set('every', facts.every);
  if (facts.every && context.has('start')) draft.set('timing', 'start');
  draft.percent('raise').percent('inflation').percent('tax').percent('fee');
  if (asks.has('enough') && amounts.target)
    draft.use(amounts.target).notes.push('Compare the result with your target; /goal finds the deposit that meets it.');
  addPhases(draft);
  const oneOffs = facts.oneOffs.map(
    ({ kind, amount, when }) => `after ${yearsText(when.value)}y ${kind} ${amountText(amount.value, amount.unit)}`,
  );
  if (oneOffs.length > 0) {
    const changes = [draft.values.get('changes'), ...oneOffs].filter(Boolean);
    draft.set('changes', changes.join('; '), ...facts.oneOffs.map(({ amount }) => amount));
  }

  if (asks.has('time') && !amounts.withdraw) draft.doubt = 'It asks how long, but gives no target.';
  if (asks.has('rate') && !asks.has('conversion') && !asks.has('balanceOrGain'))
    draft.doubt = 'It asks for a rate, but also gives one.';
  if (NOT_GROWTH.test(masked)) draft.doubt ??= 'It is not clear what to work out.';
  if (asks.has('valueToday') && !PAST_SUM.test(masked))
    draft.doubt ??= 'It is not clear whether the amount is in the past or the future.';
  if (!amounts.deposit) draft.need('principal');
  if (context.has('inflation') && !context.has('inflationSettled') && !percents.inflation) draft.need('inflation');
  if (context.has('afterTax')) draft.need('tax');
  return draft.need('rate', 'years');
}
