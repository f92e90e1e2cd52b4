import DecimalJs from 'decimal.js';
import { compound } from '../dist/src/finance/index.js';
import { figure, report, time } from './support/measure.mjs';

const Decimal = DecimalJs.clone({ precision: 50 });
const plan = (years, freq = 'daily') => ({ principal: 10_000, rate: '6.5', years, freq, deposit: 500 });

/** One multiplication a day. A deposit first grows for the part of a day that is left, so that both agree. */
function dayByDay(years) {
  const daily = new Decimal('0.065').div(365).plus(1);
  const deposits = Array.from({ length: 12 }, (_, twelfths) => daily.pow(new Decimal(twelfths).div(12)).times(500));
  let balance = new Decimal(10_000);
  for (let day = 1, month = 1; day <= 365 * years; day++) {
    balance = balance.times(daily);
    if (365 * month <= 12 * day) balance = balance.plus(deposits[12 * day - 365 * month++]);
  }
  return balance.toFixed(2);
}

export default function engine() {
  const cost = (...terms) => time(() => compound(plan(...terms)), 300);
  const [ours, loop] = [cost(50), time(() => dayByDay(50), 3)];
  report(`both give ${dayByDay(50)}`, compound(plan(50)).balance.toFixed(2) === dayByDay(50));
  report(
    `50 years daily: ${figure(ours)} ms against ${figure(loop)} ms, ${figure(loop / ours)} times faster`,
    loop / ours >= 30,
  );
  const longer = cost(500) / ours;
  report(`500 years cost ${figure(longer)} times as much as 50`, longer <= 10);
  report(`100 years daily cost ${figure(cost(100) / cost(100, 'annually'))} times as much as annually`);
}
