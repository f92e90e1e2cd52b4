import { Calendar } from './calendar.js';
import { solveFlow, solveGrowth, solveStart, solveYears, steadyFlow } from './equation.js';
import { type FigureWriter, FinanceError } from './error.js';
import { DEFAULTS } from './frequency.js';
import { checkedAmount, checkedResult, checkedYears, MAX_RATE, MAX_YEARS, resultTooLarge } from './limits.js';
import type { Plan } from './plan.js';
import { growthOf } from './rates.js';
import { type Numeric, Real } from './real.js';

/** A plan that should end at `target`. Amounts that are left out count as zero. Solutions are unrounded. */
export interface Goal extends Omit<Plan, 'raise' | 'tax' | 'fee' | 'changes'> {
  target: Numeric;
}

interface Known {
  start: Real;
  flow: Real;
  end: Real;
  calendar: Calendar;
}

function knownOf(goal: Omit<Goal, 'rate' | 'years'>): Known {
  return {
    start: checkedAmount('principal', goal.principal),
    flow: checkedAmount('deposit', goal.deposit).minus(checkedAmount('withdraw', goal.withdraw)),
    end: checkedAmount('target', goal.target),
    calendar: new Calendar(goal.every, goal.timing),
  };
}

function equationOf(goal: Goal): Parameters<typeof solveFlow>[0] & Known {
  return { ...knownOf(goal), years: checkedYears(goal.years), growth: growthOf(goal.rate, goal.freq ?? DEFAULTS.freq) };
}

const describeFlow = (flow: Real, write: FigureWriter): string =>
  `a ${flow.sign() < 0 ? 'withdrawal' : 'deposit'} of ${write.money(flow.abs())} each period`;

/** The starting sum that the goal needs. */
export function principalFor(goal: Omit<Goal, 'principal'>): Real {
  const equation = equationOf(goal);
  const principal = solveStart(equation);
  if (!principal) throw resultTooLarge();
  if (principal.sign() >= 0) return checkedResult(principal);
  const enough = solveFlow({ ...equation, start: Real.ZERO }) ?? Real.ZERO;
  throw new FinanceError(
    'deposit',
    (write) =>
      `No starting sum is needed: the deposits alone pass the target. Even ${describeFlow(enough, write)} reaches it.`,
  );
}

/** The regular amount that the goal needs: a deposit when positive, an affordable withdrawal when negative. */
export function regularAmountFor(goal: Omit<Goal, 'deposit' | 'withdraw'>): Real {
  const equation = equationOf(goal);
  const flow = solveFlow(equation);
  if (flow) return checkedResult(flow);
  throw new FinanceError(
    'years',
    (write) =>
      `The term ends before the first deposit or withdrawal. It must be at least ${write.years(equation.calendar.period)}.`,
  );
}

/** The formula's fractional number of years until the balance is at the target. */
export function yearsFor(goal: Omit<Goal, 'years'>): Real {
  const equation = { ...knownOf(goal), growth: growthOf(goal.rate, goal.freq ?? DEFAULTS.freq) };
  const { start, flow, end, growth, calendar } = equation;
  if (start.equals(end)) throw new FinanceError('target', 'The balance is at the target already. Set another target.');
  const years = solveYears(equation);
  if (years && !years.exceeds(MAX_YEARS)) return years;

  const rising = end.exceeds(start);
  if (!years && !rising && flow.sign() >= 0 && growth.nominal.sign() >= 0) {
    throw new FinanceError(
      'target',
      (write) => `The balance starts above the target and never falls. Set a target above ${write.money(start)}.`,
    );
  }
  if (!years && !rising && growth.nominal.sign() > 0) {
    const interest = steadyFlow(start, growth, calendar).abs().plus(checkedAmount('deposit', goal.deposit));
    throw new FinanceError(
      'withdraw',
      (write) =>
        `The money lasts for ever: interest covers the withdrawals. To run it down they must exceed ${write.money(interest)}.`,
    );
  }
  const example = Real.of(30);
  const needed = solveFlow({ ...equation, years: example }) ?? Real.ZERO;
  const cause = years ? 'That takes more than 1,000 years, the limit' : 'The balance never gets to the target';
  const option = flow.sign() < 0 ? 'withdraw' : start.isZero() ? 'principal' : 'rate';
  throw new FinanceError(
    option,
    (write) =>
      `${cause}, starting from ${write.money(start)} at this rate. With ${describeFlow(needed, write)} it takes ${write.years(example)}.`,
  );
}

/** The nominal yearly percentage, compounded at `freq`, that the goal needs. */
export function rateFor(goal: Omit<Goal, 'rate'>): Real {
  const equation = { ...knownOf(goal), years: checkedYears(goal.years) };
  const { start, flow, years, calendar } = equation;
  const dates = calendar.between(Real.ZERO, years);
  const opening = calendar.timing === 'start' ? start.plus(flow) : start;
  const depositsEarn = flow.sign() > 0 && calendar.yearsHeld(dates, years).sign() > 0;
  if (opening.sign() <= 0 && !depositsEarn) {
    const least = calendar.timing === 'start' ? flow.abs() : Real.ZERO;
    throw new FinanceError(
      'principal',
      (write) => `No money stays in long enough to earn interest. The principal must exceed ${write.money(least)}.`,
    );
  }
  const freq = goal.freq ?? DEFAULTS.freq;
  const growth = solveGrowth(equation, freq);
  if (typeof growth !== 'string') return growth.nominal.times(100);

  const extreme = growthOf(growth === 'too high' ? MAX_RATE : '-99.99', freq);
  const reached = start.times(extreme.over(years)).plus(flow.times(calendar.futureValue(dates, extreme, years)));
  throw new FinanceError('target', (write) => {
    if (growth === 'too low') {
      return `No rate above -100% brings the balance that low. The target must exceed ${write.money(reached)}.`;
    }
    const most = reached.sign() > 0 ? `The target can be at most ${write.money(reached)}` : 'Withdraw less';
    return `That needs a rate above 10,000%, the limit. ${most}.`;
  });
}
