import type { Timing } from './frequency.js';
import { checkedResult } from './limits.js';
import { Real } from './real.js';

/** One payment of a loan. `balance` is what is owed after it. */
export interface LedgerRow {
  payment: Real;
  interest: Real;
  balance: Real;
}

export interface LedgerTerms {
  principal: Real;
  periodicRate: Real;
  payment: Real;
  maxPayments: number;
  timing: Timing;
  places: number;
}

/** Keeps the books as a lender does: interest is rounded each period, and the last payment settles the rest. */
export function amortize({ principal, periodicRate, payment, maxPayments, timing, places }: LedgerTerms): LedgerRow[] {
  const rows: LedgerRow[] = [];
  let balance = principal;
  do {
    const isBeforeInterest = timing === 'start' && rows.length === 0;
    const interest = isBeforeInterest ? Real.ZERO : balance.times(periodicRate).round(places);
    const owed = checkedResult(balance.plus(interest));
    const paid = rows.length + 1 >= maxPayments || payment.exceeds(owed) ? owed : payment;
    balance = owed.minus(paid);
    rows.push({ payment: paid, interest, balance });
  } while (!balance.isZero());
  return rows;
}

export function total(rows: readonly LedgerRow[], column: 'payment' | 'interest'): Real {
  return rows.reduce((sum, row) => sum.plus(row[column]), Real.ZERO);
}
