import { Draft } from '../draft.js';
import type { Facts } from '../facts.js';
import { PRICE } from '../vocabulary/amounts.js';

/** "Rent is 1500 a month and rises 4% a year": the amount itself grows, and nothing is saved. */
export function priceIntent(facts: Facts): Draft | undefined {
  const { amounts, percents, rates } = facts;
  if (!amounts.deposit || !percents.raise || rates.length > 0 || !PRICE.test(amounts.deposit.before)) return undefined;
  return new Draft('compound', facts)
    .amount('deposit', 'principal')
    .percent('raise', 'rate')
    .term()
    .set('freq', 'annually')
    .need('years');
}
