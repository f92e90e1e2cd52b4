import { Draft, percentText } from '../draft.js';
import type { Facts } from '../facts.js';

/** Inflation and no interest. */
export function inflationIntent(facts: Facts): Draft | undefined {
  const { amounts, context, percents, rates, multiple } = facts;
  const only = rates.length === 1 && !percents.inflation ? rates[0] : undefined;
  const isUncued = only && /\binflation\b/.test(only.quantity.before) && !context.has('inflationSettled');
  const rate = rates.length === 0 ? percents.inflation : isUncued ? only.quantity : undefined;
  if (!rate && !(rates.length === 0 && context.has('inflation') && !amounts.target)) return undefined;

  if (multiple) {
    // Money halves in value in the time that prices take to double.
    const target = multiple.value.floor() === 0 ? '2' : multiple.value.toString();
    const draft = new Draft('goal', facts).set('target', `${target}x`, multiple).amount('principal');
    return draft
      .set('rate', rate && percentText(rate.value), rate)
      .set('freq', 'annually')
      .need('rate');
  }
  const draft = new Draft('inflation', facts).amount(amounts.principal ? 'principal' : 'target', 'amount');
  draft.set('rate', rate && percentText(rate.value), rate).term();
  draft.use(...facts.compounding.filter(({ freq }) => freq === 'annually'));
  const regular = amounts.withdraw ? 'withdraw' : 'deposit';
  const isPrice = amounts.withdraw !== undefined || /\b(?:costs?|is|are|need|of)\b/.test(amounts.deposit?.before ?? '');
  if (!draft.values.has('amount') && isPrice) draft.amount(regular, 'amount');
  return draft.need('amount', 'rate', 'years');
}
