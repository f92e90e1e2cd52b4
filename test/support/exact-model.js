import DecimalJs from 'decimal.js';

/**
 * The rules of docs/mathematics.md followed naively, date by date, in decimal.js. It shares no code with the engine.
 * Times are counted in ticks, of which every period and every month has a whole number, so that none is rounded.
 */
export const Decimal = DecimalJs.clone({ precision: 90, rounding: DecimalJs.ROUND_HALF_UP });
export const PER_YEAR = {
  annually: 1,
  semiannually: 2,
  quarterly: 4,
  monthly: 12,
  semimonthly: 24,
  biweekly: 26,
  weekly: 52,
  daily: 365,
};
const TICKS = 24 * 13 * 365;
const ZERO = new Decimal(0);

/** The first rounding lets an exact half that hides behind a repeating decimal show itself. */
export const toCents = (value) => value.toDecimalPlaces(45).toDecimalPlaces(2).plus(0);

function growthRule(rate, freq) {
  const known = new Map();
  const perYear = PER_YEAR[freq];
  const force = perYear ? rate.div(perYear).plus(1).ln().times(perYear) : rate;
  return (ticks) => {
    if (!known.has(ticks)) known.set(ticks, force.times(ticks).div(TICKS).exp());
    return known.get(ticks);
  };
}

function eventsOf({ months, every, timing, changes = [] }) {
  const [end, step] = [(months * TICKS) / 12, TICKS / PER_YEAR[every]];
  const events = changes.map((change) => ({ ...change, at: (change.months * TICKS) / 12, order: 2 }));
  for (let at = TICKS; at < end; at += TICKS) events.push({ at, order: 1, kind: 'anniversary' });
  if (timing === 'start') for (let at = 0; at < end; at += step) events.push({ at, order: 3, kind: 'regular' });
  else for (let at = step; at <= end; at += step) events.push({ at, order: 0, kind: 'regular' });
  return [...events.sort((a, b) => a.at - b.at || a.order - b.order), { at: end, kind: 'end' }];
}

/** A plan of `months` months, with percentages and amounts as decimal strings. Totals are unrounded. */
export function savingsModel(plan) {
  const [rate, tax, fee, raise] = ['rate', 'tax', 'fee', 'raise'].map((name) => new Decimal(plan[name] ?? 0).div(100));
  const regular = { deposit: new Decimal(plan.deposit ?? 0), withdraw: new Decimal(plan.withdraw ?? 0) };
  const totals = {
    balance: new Decimal(plan.principal ?? 0),
    deposits: ZERO,
    withdrawals: ZERO,
    tax: ZERO,
    fees: ZERO,
  };
  const accrualAt = (gross) => {
    const taxRate = Decimal.max(gross, 0).times(tax);
    const net = gross.minus(taxRate).minus(fee);
    const growth = growthRule(net, plan.freq);
    return (ticks) => {
      const gain = totals.balance.times(growth(ticks).minus(1));
      const balanceYears = net.isZero() ? totals.balance.times(ticks).div(TICKS) : gain.div(net);
      totals.balance = totals.balance.plus(gain);
      totals.tax = totals.tax.plus(balanceYears.times(taxRate));
      totals.fees = totals.fees.plus(balanceYears.times(fee));
    };
  };
  const move = (paid, wanted) => {
    const taken = Decimal.min(wanted, totals.balance.plus(paid));
    totals.balance = totals.balance.plus(paid).minus(taken);
    totals.deposits = totals.deposits.plus(paid);
    totals.withdrawals = totals.withdrawals.plus(taken);
  };
  let [now, accrue] = [0, accrualAt(rate)];
  for (const { at, kind, value } of eventsOf(plan)) {
    accrue(at - now);
    now = at;
    if (kind === 'regular') move(regular.deposit, regular.withdraw);
    if (kind === 'add') move(value, 0);
    if (kind === 'take') move(0, value);
    if (kind === 'rate') accrue = accrualAt(new Decimal(value).div(100));
    if (kind in regular) regular[kind] = new Decimal(value);
    if (kind === 'anniversary') for (const name in regular) regular[name] = regular[name].times(raise.plus(1));
  }
  return totals;
}

/** The payment is the loan over the sum of its discount factors; the rest is a lender's ledger. */
export function loanModel({ principal, rate, payments, every, freq, timing }) {
  const growth = growthRule(new Decimal(rate).div(100), freq)(TICKS / PER_YEAR[every]);
  let [worth, discount] = [ZERO, timing === 'start' ? new Decimal(1) : growth.pow(-1)];
  for (let made = 0; made < payments; made++) [worth, discount] = [worth.plus(discount), discount.div(growth)];
  const payment = toCents(new Decimal(principal).div(worth));
  let [owed, totalPaid] = [new Decimal(principal), ZERO];
  for (let made = 1; !owed.isZero(); made++) {
    if (timing !== 'start' || made > 1) owed = owed.plus(toCents(owed.times(growth.minus(1))));
    const paid = made === payments ? owed : Decimal.min(owed, payment);
    [owed, totalPaid] = [owed.minus(paid), totalPaid.plus(paid)];
  }
  return { payment, totalPaid };
}
