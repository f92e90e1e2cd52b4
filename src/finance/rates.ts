import { type Compounding, DEFAULTS, PERIODS_PER_YEAR } from './frequency.js';
import { Growth } from './growth.js';
import { checkedRate } from './limits.js';
import { ln } from './powers.js';
import { type Numeric, Real } from './real.js';

/** A yearly percentage: nominal, or effective (APY) when written `{ effective }`. */
export type Rate = Numeric | { effective: Numeric };

/** One rate in its different forms, all as percentages. */
export interface RateForms {
  nominalRate: Real;
  effectiveRate: Real;
  /** Absent for continuous compounding, which has no periods. */
  periodicRate: Real | undefined;
}

export function isEffective(rate: Rate): rate is { effective: Numeric } {
  return typeof rate === 'object' && 'effective' in rate;
}

export function growthOf(rate: Rate, freq: Compounding, option = 'rate'): Growth {
  if (isEffective(rate)) return new Growth(checkedRate(option, rate.effective), 'annually').quotedAt(freq);
  return new Growth(checkedRate(option, rate), freq);
}

/** A rate compounded at `freq` in its other forms; with `to`, the equivalent rate at that frequency. */
export function convertRate(rate: Rate, freq: Compounding = DEFAULTS.freq, to: Compounding = freq): RateForms {
  const growth = growthOf(rate, freq).quotedAt(to);
  const nominalRate = growth.nominal.times(100);
  return {
    nominalRate,
    effectiveRate: growth.effective.times(100),
    periodicRate: to === 'continuously' ? undefined : nominalRate.dividedBy(PERIODS_PER_YEAR[to]),
  };
}

/** The effective yearly percentage left after inflation: (1 + effective) / (1 + inflation) − 1. */
export function realRate(rate: Rate, freq: Compounding, inflation: Numeric): Real {
  const prices = Real.ONE.plus(checkedRate('inflation', inflation));
  return growthOf(rate, freq).over(Real.ONE).dividedBy(prices).minus(Real.ONE).times(100);
}

const LN_2 = ln(Real.of(2));

/** Years for a sum to double, or undefined where it never does. */
export function doublingTime(rate: Rate, freq: Compounding = DEFAULTS.freq): Real | undefined {
  const { force } = growthOf(rate, freq);
  return force.sign() > 0 ? LN_2.dividedBy(force) : undefined;
}
