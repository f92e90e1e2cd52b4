import { Calendar } from './calendar.js';
import { checkedAmount, checkedRate, checkedYears } from './limits.js';
import type { Plan } from './plan.js';
import { type Numeric, Real } from './real.js';
import { type Position, type Statement, statementOf } from './savings.js';

export interface SimplePlan extends Pick<Plan, 'principal' | 'years' | 'deposit' | 'every' | 'timing'> {
  rate: Numeric;
}

/** Each sum earns interest on itself alone, from its own date. A negative rate stops at an empty account. */
export function simplePosition(plan: SimplePlan, time: Real = checkedYears(plan.years)): Position {
  const principal = checkedAmount('principal', plan.principal);
  const deposit = checkedAmount('deposit', plan.deposit);
  const calendar = new Calendar(plan.every, plan.timing);
  const dates = calendar.between(Real.ZERO, time);
  const deposits = deposit.times(dates.count);
  const exposure = principal.times(time).plus(deposit.times(calendar.yearsHeld(dates, time)));
  const total = principal.plus(deposits).plus(exposure.times(checkedRate('rate', plan.rate)));
  const balance = total.sign() < 0 ? Real.ZERO : total;
  return { time, principal, deposits, balance, withdrawals: Real.ZERO, tax: Real.ZERO, fees: Real.ZERO };
}

/** How a plan at simple interest ends, rounded to `places` decimals. */
export function simple(plan: SimplePlan, places = 2): Statement {
  return statementOf(simplePosition(plan), places);
}
