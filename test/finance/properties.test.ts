import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  compound,
  convertRate,
  loan,
  positionsAt,
  principalFor,
  Real,
  rateFor,
  regularAmountFor,
  yearsFor,
} from '../../src/finance/index.js';
import { check, decimal, every, freq, maybe, record, timing, usualRate } from '../support/arbitraries.js';
import { Decimal, loanModel, PER_YEAR, savingsModel, toCents } from '../support/exact-model.js';

const inYears = (months) => Real.of(months).dividedBy(12);
const cents = (...values) => values.map((value) => (value instanceof Real ? value : toCents(value)).toFixed(2));

const plans = fc.integer({ min: 1, max: 100 }).chain((months) => {
  const change = record({
    months: fc.integer({ min: 0, max: months }),
    kind: fc.constantFrom('rate', 'add', 'take', 'deposit', 'withdraw'),
    value: decimal(0, 60),
  });
  return record({
    months: fc.constant(months),
    principal: decimal(0, 50_000),
    rate: usualRate,
    freq,
    every,
    timing,
    deposit: maybe(decimal(0, 900)),
    withdraw: maybe(decimal(0, 900)),
    raise: maybe(usualRate),
    // A tax of 100% leaves a net rate of zero, where the closed forms differ.
    tax: maybe(fc.oneof(decimal(0, 50), fc.constant('100'))),
    fee: maybe(decimal(0, 3), 3),
    changes: fc.array(change, { maxLength: 4 }),
  }).map((plan) => ({
    ...plan,
    years: inYears(months),
    changes: plan.changes.map((dated) => ({ ...dated, after: inYears(dated.months) })),
  }));
});

describe('savings', () => {
  test('the closed forms agree with a naive exact model', () =>
    check(plans, (plan) => {
      const [ours, naive] = [compound(plan), savingsModel(plan)];
      for (const total of ['balance', 'deposits', 'withdrawals', 'tax', 'fees']) {
        expect([total, ...cents(ours[total])]).toEqual([total, ...cents(naive[total])]);
      }
    }));

  test('a change that changes nothing changes nothing', () =>
    check(fc.tuple(plans, decimal(0, 1, 4)), ([plan, part]) => {
      const after = plan.years.times(Real.of(part));
      const changes = [
        { after, kind: 'rate', value: plan.rate },
        { after, kind: 'add', value: 0 },
      ];
      expect(JSON.stringify(compound({ ...plan, changes }))).toBe(JSON.stringify(compound({ ...plan, changes: [] })));
    }));

  test('stopping at every month ends where one leap does, and never goes below zero', () =>
    check(plans, (plan) => {
      const positions = positionsAt(
        plan,
        Array.from({ length: plan.months }, (_, month) => inYears(month + 1)),
      );
      expect(JSON.stringify(positions.at(-1))).toBe(JSON.stringify(positionsAt(plan, [plan.years])[0]));
      expect(positions.filter(({ balance }) => balance.sign() < 0)).toEqual([]);
    }));

  test('tax is its share of the interest', () =>
    check(plans, (plan) => {
      const { tax, interest } = compound({ ...plan, rate: '6', tax: '25', changes: [] }, 12);
      expect(tax.times(4).toNumber()).toBeCloseTo(interest.toNumber(), 6);
    }));

  test('exact halves round away from zero', () =>
    check(fc.integer({ min: 0, max: 10 ** 9 }), (step) => {
      // A month at 7% on 6 + 12k earns exactly 3.5 + 7k cents.
      const { interest } = compound({ principal: 6 + 12 * step, rate: 7, years: inYears(1), freq: 'monthly' });
      expect(interest.toUnits(2)).toBe(BigInt(4 + 7 * step));
    }));
});

describe('each solver inverts the forward calculation', () => {
  const goals = record({
    principal: decimal(1, 100_000),
    deposit: fc.oneof(decimal(0, 2000), fc.constant('0')),
    rate: fc.oneof(usualRate, decimal(-95, 900)),
    periods: fc.integer({ min: 1, max: 700 }),
    freq,
    every,
    timing,
  })
    .map((plan) => ({ ...plan, years: Real.of(plan.periods).dividedBy(PER_YEAR[plan.every]) }))
    .filter(({ rate, years }) => Math.abs(rate) * years.toNumber() < 2500)
    .map((plan) => ({ ...plan, target: positionsAt(plan, [plan.years])[0].balance }))
    .filter(({ target }) => target.toNumber() < 1e15);

  test.each([
    ['principal', principalFor],
    ['deposit', regularAmountFor],
    ['rate', rateFor],
    ['years', yearsFor],
  ])('%s', (unknown, solver) =>
    check(goals, (goal) => {
      fc.pre(unknown !== 'years' || !goal.target.equals(Real.of(goal.principal)));
      expect(solver({ ...goal, [unknown]: undefined }).toString(12)).toBe(Real.of(goal[unknown]).toString(12));
    }),
  );

  test('a rate converted to another frequency and back is itself', () =>
    check(fc.tuple(usualRate, freq, freq), ([rate, from, to]) => {
      const there = convertRate(rate, from, to);
      expect(convertRate(there.nominalRate, to, from).nominalRate.toString()).toBe(Real.of(rate).toString());
      expect(convertRate({ effective: there.effectiveRate }, from).nominalRate.toString()).toBe(
        Real.of(rate).toString(),
      );
    }));
});

describe('loans', () => {
  const loans = record({
    principal: decimal(5000, 900_000),
    rate: fc.oneof(decimal(-2, 25, 3), fc.constant('0')),
    payments: fc.integer({ min: 2, max: 400 }),
    every,
    freq,
    timing,
  })
    .filter((terms) => terms.payments <= 40 * PER_YEAR[terms.every])
    .map((terms) => ({ ...terms, years: Real.of(terms.payments).dividedBy(PER_YEAR[terms.every]) }));

  test('the payment and the total agree with a naive ledger', () =>
    check(loans, (terms) => {
      const [ours, naive] = [loan(terms), loanModel(terms)];
      expect(cents(ours.payment, ours.totalPaid)).toEqual(cents(naive.payment, naive.totalPaid));
    }));

  test('a ledger adds up row by row, ends at zero, and never outlasts the term', () =>
    check(
      fc.tuple(loans, maybe(decimal(0, 500))),
      ([terms, extra]) => {
        const { ledger, totalInterest, totalPaid } = loan({ ...terms, extra });
        let owed = new Decimal(terms.principal);
        for (const { payment, interest, balance } of ledger) {
          owed = owed.plus(interest.toString()).minus(payment.toString());
          expect(balance.toString()).toBe(owed.toFixed());
        }
        expect([owed.isZero(), ledger.length <= terms.payments]).toEqual([true, true]);
        expect(totalPaid.minus(totalInterest).toFixed(2)).toBe(terms.principal);
      },
      100,
    ));

  test('each unknown is recovered from the other three', () =>
    check(
      loans,
      (terms) => {
        // With 18 decimals in place of cents, the payment's rounding is too small to matter.
        const { payment } = loan(terms, 18);
        for (const unknown of ['principal', 'rate', 'years']) {
          const solved = loan({ ...terms, payment, [unknown]: undefined }, 18)[unknown];
          expect(solved.toString(6)).toBe(Real.of(terms[unknown]).toString(6));
        }
      },
      100,
    ));

  test('at the APR, the payments are worth what was received', () =>
    check(
      fc.tuple(loans, decimal(0, 400)),
      ([terms, fee]) => {
        const { ledger, apr } = loan({ ...terms, fee });
        const growth = 1 + apr.toNumber() / 100 / PER_YEAR[terms.every];
        const first = terms.timing === 'start' ? 0 : 1;
        const worth = ledger.reduce((sum, row, at) => sum + row.payment.toNumber() / growth ** (first + at), 0);
        expect(worth).toBeCloseTo(terms.principal - fee, 3);
      },
      100,
    ));
});
