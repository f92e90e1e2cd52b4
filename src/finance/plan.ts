import type { Compounding, Frequency, Timing } from './frequency.js';
import type { Rate } from './rates.js';
import type { Numeric } from './real.js';

/** `add` and `take` happen once; the others replace the plan's value of that name from then on. */
export type Change =
  | { after: Numeric; kind: 'rate'; value: Rate }
  | { after: Numeric; kind: 'add' | 'take' | 'deposit' | 'withdraw' | 'raise' | 'tax' | 'fee'; value: Numeric };

/** A savings plan. Rates, `raise`, `tax` and `fee` are percentages; times are in years. */
export interface Plan {
  principal?: Numeric;
  rate: Rate;
  years: Numeric;
  freq?: Compounding;
  deposit?: Numeric;
  withdraw?: Numeric;
  every?: Frequency;
  timing?: Timing;
  raise?: Numeric;
  tax?: Numeric;
  fee?: Numeric;
  changes?: readonly Change[];
}
