import { PERIODS_PER_YEAR } from '../../src/finance/frequency.js';
import { MAX_RESULT, MAX_YEARS } from '../../src/finance/limits.js';
import { convertRate, doublingTime } from '../../src/finance/rates.js';
import { Real } from '../../src/finance/real.js';
import type { Statement } from '../../src/finance/savings.js';
import { simplePosition } from '../../src/finance/simple.js';
import type { Answer } from '../../src/reply/answer.js';
import { count, type Figure, money, percent, years } from '../../src/reply/figure.js';
import type { Format } from '../../src/reply/format.js';
import { suitsSimpleInterest } from './frequencies.js';
import type { TypedPlan } from './typed-plan.js';
import { PERIOD_NAMES } from './wording.js';

/** Collects figures once, for both the reader (`facts`) and JSON (`results`). */
export class Report implements Pick<Answer, 'facts' | 'results'> {
  readonly facts: Answer['facts'] = [];
  readonly results: Answer['results'] = {};

  constructor(private readonly format: Format) {}

  add(key: string | undefined, label: string | undefined, figure: Figure): void {
    const { format } = this;
    if (key) this.results[key] = figure;
    if (!label) return;
    const value = figure.kind === 'count' ? format.number(figure.value) : format[figure.kind](figure.value);
    this.facts.push({ label, value });
  }
}

/** Where the money came from and went. */
export function reportTotals(report: Report, end: Statement): void {
  report.add('futureValue', undefined, money(end.balance));
  report.add('totalInterest', 'Interest earned', money(end.interest));
  report.add('totalDeposits', undefined, money(end.deposits));
  report.add(undefined, 'Paid in', money(end.principal.plus(end.deposits)));
  if (!end.withdrawals.isZero()) report.add('totalWithdrawals', 'Taken out', money(end.withdrawals));
}

/** The rate in its other forms and, where they say something, the doubling time and the gain from compounding. */
export function reportRates(report: Report, plan: TypedPlan, end: Statement, format: Format): void {
  const { nominalRate, effectiveRate, periodicRate } = convertRate(plan.rate, plan.freq);
  const varies = plan.changes?.some(({ kind }) => kind === 'rate');
  const label = varies ? 'Effective rate at first' : 'Effective annual rate';
  report.add('effectiveRate', effectiveRate.exceeds(MAX_RESULT) ? undefined : label, percent(effectiveRate));
  if (periodicRate && plan.freq !== 'continuously') {
    report.add(
      'periodicRate',
      `Rate per ${PERIOD_NAMES[plan.freq]}${varies ? ' at first' : ''}`,
      percent(periodicRate),
    );
    report.add('periods', 'Periods', count(plan.years.times(PERIODS_PER_YEAR[plan.freq])));
  }
  if (!suitsSimpleInterest(plan)) return;
  const doubling = plan.deposit ? undefined : doublingTime(plan.rate, plan.freq);
  if (doubling && !doubling.exceeds(MAX_YEARS)) report.add('doublingYears', 'Doubles in', years(doubling));
  if ('effective' in plan.rate || !plan.years.exceeds(Real.ONE) || nominalRate.sign() <= 0) return;
  const gain = end.balance.minus(simplePosition({ ...plan, rate: nominalRate }).balance.round(format.places));
  if (gain.sign() > 0) report.add('gainOverSimple', 'Over simple interest', money(gain));
}
