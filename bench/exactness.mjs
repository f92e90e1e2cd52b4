import * as formulajs from '@formulajs/formulajs';
import fc from 'fast-check';
import * as financial from 'financial';
import { compound, loan, Real } from '../dist/src/finance/index.js';
import { loanModel, PER_YEAR, savingsModel, toCents } from '../test/support/exact-model.js';
import { report } from './support/measure.mjs';

const SAMPLES = 2000;
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const money = (max) => whole(100, max * 100).map((cents) => (cents / 100).toFixed(2));
const rate = whole(1, 160).map((eighths) => String(eighths / 8));
// The packages know only money that moves as often as it compounds.
const freq = fc.constantFrom('annually', 'quarterly', 'monthly');
const years = (max) => whole(1, max).map((count) => 12 * count);

const savings = {
  exact: (plan) => toCents(savingsModel({ ...plan, every: plan.freq }).balance).toFixed(2),
  ours: (plan) => compound({ ...plan, every: plan.freq, years: Real.of(plan.months).dividedBy(12) }).balance,
  theirs: ({ fv }, { principal, deposit = 0, rate, months, freq }) =>
    fv(rate / 100 / PER_YEAR[freq], (months * PER_YEAR[freq]) / 12, -deposit, -principal),
};
const loans = {
  exact: (terms) =>
    loanModel({ ...terms, payments: terms.months, every: 'monthly', freq: 'monthly' }).payment.toFixed(2),
  ours: ({ principal, rate, months }) => loan({ principal, rate, years: months / 12 }).payment,
  theirs: ({ pmt }, { principal, rate, months }) => pmt(rate / 1200, months, -principal),
};

const KINDS = [
  [
    'savings, up to 1 million and 40 years',
    savings,
    { principal: money(1e6), deposit: money(2000), rate, months: years(40), freq },
  ],
  [
    'round sums for one year',
    savings,
    { principal: whole(1, 4000).map((count) => 25 * count), rate, months: years(1), freq: fc.constant('annually') },
  ],
  [
    'savings, up to 10 million and 100 years',
    savings,
    { principal: money(1e7), deposit: money(2000), rate, months: years(100), freq },
  ],
  ['loan payments', loans, { principal: money(1e6), rate, months: years(30) }],
];
const PACKAGES = [financial, { fv: formulajs.FV, pmt: formulajs.PMT }];
/** Kinder to floating point than toFixed: it rounds the decimal that prints, as a spreadsheet does. */
const displayed = (value) => Real.of(String(value)).toFixed(2);

export default function exactness() {
  for (const [name, { exact, ours, theirs }, fields] of KINDS) {
    const wrong = [0, 0, 0];
    for (const input of fc.sample(fc.record(fields), { seed: 1, numRuns: SAMPLES })) {
      const answers = [ours(input).toFixed(2), ...PACKAGES.map((functions) => displayed(theirs(functions, input)))];
      const truth = exact(input);
      answers.forEach((answer, at) => {
        if (answer !== truth) wrong[at]++;
      });
    }
    report(
      `${name}: of ${SAMPLES} wrong: ours ${wrong[0]}, financial ${wrong[1]}, formulajs ${wrong[2]}`,
      wrong[0] === 0,
    );
  }
}
