import type { Real } from './real.js';

/** Narrows any bracket used here to below 10^-55: far inside the distance at which two Reals count as equal. */
const HALVINGS = 200;

/** Where `isPast` turns from false to true between `low` and `high`. Bisection cannot diverge or skip the root. */
export function bisect(low: Real, high: Real, isPast: (candidate: Real) => boolean): Real {
  let [before, after] = [low, high];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = before.plus(after).dividedBy(2);
    if (isPast(middle)) after = middle;
    else before = middle;
  }
  return after;
}
