import type { Compounding } from '../finance/frequency.js';
import type { Real } from '../finance/real.js';
import type { Quantity } from './quantities.js';
import type { Ask } from './vocabulary/asks.js';
import type { CONTEXT } from './vocabulary/context.js';

export interface QuotedRate {
  quantity: Quantity;
  percent: Real;
  isEffective: boolean;
  isSimple: boolean;
  /** Set where the rate is quoted for a period shorter than a year. */
  per: Compounding | undefined;
}

export interface OneOff {
  kind: 'add' | 'take';
  amount: Quantity;
  when: Quantity;
}

export type AmountSlot =
  'principal' | 'target' | 'deposit' | 'withdraw' | 'payment' | 'extra' | 'fee' | 'down' | 'interest';
export type PercentSlot = 'inflation' | 'tax' | 'fee' | 'raise' | 'down';

/** Everything that a question says, with each quantity in a role or in `leftOver`. */
export interface Facts {
  asks: Set<Ask>;
  context: Set<keyof typeof CONTEXT>;
  amounts: Partial<Record<AmountSlot, Quantity>>;
  percents: Partial<Record<PercentSlot, Quantity>>;
  rates: QuotedRate[];
  /** Lengths of time, whether stated, or implied by two ages or two calendar years. */
  terms: Quantity[];
  ages: Quantity[];
  oneOffs: OneOff[];
  multiple: Quantity | undefined;
  every: Compounding | undefined;
  compounding: Quantity[];
  loosePeriods: Quantity[];
  unclearPeriods: Quantity[];
  leftOver: Quantity[];
  /** The order in which the quantities were written. */
  order: readonly Quantity[];
}
