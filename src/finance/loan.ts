import { annualPercentageRate, feeAmount, type LoanFee } from './apr.js';
import { Calendar } from './calendar.js';
import { solveFlow, solveGrowth, solveStart, solveYears, steadyFlow } from './equation.js';
import { FinanceError } from './error.js';
import { type Compounding, DEFAULTS, type Frequency, type Timing } from './frequency.js';
import type { Growth } from './growth.js';
import { amortize, type LedgerRow, total } from './ledger.js';
import { checkedAmount, checkedResult, checkedYears, MAX_PAYMENTS, MAX_YEARS, resultTooLarge } from './limits.js';
import { growthOf, type Rate } from './rates.js';
import { type Numeric, Real } from './real.js';

/** Give three of `principal`, `rate`, `years` and `payment`; the fourth is solved for. */
export interface LoanTerms {
  principal?: Numeric;
  rate?: Rate;
  years?: Numeric;
  payment?: Numeric;
  every?: Frequency;
  /** Defaults to `every`. */
  freq?: Compounding;
  timing?: Timing;
  /** Paid on top of every payment. */
  extra?: Numeric;
  fee?: LoanFee;
}

export type LoanUnknown = 'principal' | 'rate' | 'years' | 'payment';

/** What every kind of loan comes to. Rates are percentages. */
export interface LoanCost {
  unknown: LoanUnknown;
  principal: Real;
  rate: Real;
  years: Real;
  payment: Real;
  totalInterest: Real;
  totalPaid: Real;
  fee: Real;
  apr: Real | undefined;
}

export interface Loan extends LoanCost {
  periodicRate: Real;
  lastPayment: Real;
  ledger: LedgerRow[];
  /** What `extra` saves; absent without it, or where the payment alone never clears the loan. */
  saved: { interest: Real; payments: number } | undefined;
}

const UNKNOWNS: readonly LoanUnknown[] = ['principal', 'rate', 'years', 'payment'];

export function unknownOf(terms: LoanTerms): LoanUnknown {
  const missing = UNKNOWNS.filter((name) => terms[name] === undefined);
  const [first] = missing;
  if (first && missing.length === 1) return first;
  const advice = first ? `give ${missing.length - 1} more` : 'leave out the one to be worked out';
  throw new FinanceError(first ?? 'payment', `A loan needs three of principal, rate, years and payment: ${advice}.`);
}

export function positiveAmount(option: string, input: Numeric | undefined, places: number): Real {
  const amount = checkedAmount(option, input).round(places);
  if (input !== undefined && amount.isZero()) throw new FinanceError(option, 'It must be more than zero.');
  return amount;
}

function paymentCount(years: Real, calendar: Calendar): number {
  const count = years.times(calendar.perYear).ceil();
  if (count <= MAX_PAYMENTS) return count;
  const longest = calendar.date(MAX_PAYMENTS);
  throw new FinanceError(
    'years',
    (write) => `A loan can have at most 5,200 payments, which at this frequency is ${write.years(longest)}.`,
  );
}

function payoffYears(principal: Real, payment: Real, growth: Growth, calendar: Calendar): Real | undefined {
  const years = solveYears({ start: principal, flow: payment.negated(), end: Real.ZERO, growth, calendar });
  return years && !years.exceeds(longestTerm(calendar)) ? years : undefined;
}

function longestTerm(calendar: Calendar): Real {
  const years = calendar.date(MAX_PAYMENTS);
  return years.exceeds(MAX_YEARS) ? MAX_YEARS : years;
}

function paymentTooSmall(principal: Real, payment: Real, growth: Growth, calendar: Calendar): FinanceError {
  const interest = steadyFlow(principal, growth, calendar).negated();
  const least = solveFlow({ start: principal, end: Real.ZERO, years: longestTerm(calendar), growth, calendar });
  return new FinanceError('payment', (write) =>
    payment.exceeds(interest) && least
      ? `That passes the limit of 5,200 payments or 1,000 years: the payment must exceed ${write.money(least.abs())}.`
      : `The interest takes the whole payment, so the loan is never paid off: the payment must exceed ${write.money(interest)}.`,
  );
}

export function solvedGrowth(growth: ReturnType<typeof solveGrowth>): Growth {
  if (typeof growth !== 'string') return growth;
  const advice = growth === 'too high' ? 'above 10,000%. Lower' : 'of -100% or less. Raise';
  throw new FinanceError('payment', `That is past the limits: it means a rate ${advice} the payment.`);
}

interface Solution {
  principal: Real;
  growth: Growth;
  years: Real;
  payment: Real;
}

function solve(terms: LoanTerms, calendar: Calendar, extra: Real, places: number): Solution {
  const freq = terms.freq ?? terms.every ?? DEFAULTS.every;
  const principal = positiveAmount('principal', terms.principal, places);
  const payment = positiveAmount('payment', terms.payment, places);
  const growth = growthOf(terms.rate ?? 0, freq);
  if (terms.years === undefined) {
    const years = payoffYears(principal, payment.plus(extra), growth, calendar);
    if (!years) throw paymentTooSmall(principal, payment.plus(extra), growth, calendar);
    return { principal, growth, years, payment };
  }

  const years = calendar.date(paymentCount(checkedYears(terms.years), calendar));
  const equation = { start: principal, flow: payment.negated(), end: Real.ZERO, years, growth, calendar };
  if (terms.rate === undefined) {
    if (calendar.timing === 'start' && (!principal.exceeds(payment) || years.equals(calendar.period))) {
      throw new FinanceError('payment', 'The first payment settles the loan before any interest, so no rate applies.');
    }
    return { principal, growth: solvedGrowth(solveGrowth(equation, freq)), years, payment };
  }
  const solved = terms.payment === undefined ? solveFlow(equation) : solveStart(equation);
  if (!solved) throw resultTooLarge();
  const amount = checkedResult(solved.abs()).round(places);
  if (amount.isZero())
    throw new FinanceError('years', 'The answer rounds to nothing. Use a shorter term or larger sums.');
  return terms.payment === undefined
    ? { principal, growth, years, payment: amount }
    : { principal: amount, growth, years, payment };
}

/** A loan repaid in equal payments, with its ledger in amounts of `places` decimals. */
export function loan(terms: LoanTerms, places = 2): Loan {
  const unknown = unknownOf(terms);
  const calendar = new Calendar(terms.every, terms.timing);
  const extra = checkedAmount('extra', terms.extra).round(places);
  const { principal, growth, years, payment } = solve(terms, calendar, extra, places);
  const fee = feeAmount(terms.fee, principal, places);
  const periodicRate = growth.over(calendar.period).minus(Real.ONE);

  const ledgerOf = (amount: Real, term: Real): LedgerRow[] => {
    const maxPayments = paymentCount(term, calendar);
    return amortize({ principal, periodicRate, payment: amount, maxPayments, timing: calendar.timing, places });
  };
  const ledger = ledgerOf(payment.plus(extra), years);
  const agreedYears = unknown === 'years' ? payoffYears(principal, payment, growth, calendar) : years;
  const agreed = agreedYears && !extra.isZero() ? ledgerOf(payment, agreedYears) : undefined;
  const totalInterest = total(ledger, 'interest');
  return {
    unknown,
    principal,
    rate: growth.nominal.times(100),
    years,
    payment,
    periodicRate: periodicRate.times(100),
    lastPayment: (ledger.at(-1) as LedgerRow).payment,
    ledger,
    totalInterest,
    totalPaid: checkedResult(total(ledger, 'payment')),
    fee,
    apr: annualPercentageRate(principal.minus(fee), agreed ?? ledger, calendar),
    saved: agreed && {
      interest: total(agreed, 'interest').minus(totalInterest),
      payments: agreed.length - ledger.length,
    },
  };
}
