import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CALCULATING_COMMANDS, check, lineOf, locale } from '../support/arbitraries.js';
import { ASKER, bot, click, json, replyTo } from '../support/bot.js';
import { Decimal } from '../support/exact-model.js';

describe.each(CALCULATING_COMMANDS)('/%s', (name) => {
  test('its canonical line means the same in every locale', () =>
    check(
      fc.tuple(lineOf(name), locale),
      ([line, reader]) => {
        const first = json(line);
        fc.pre(first.ok);
        const { command, results, currency } = first;
        expect(json(command, reader)).toMatchObject({ command, results, currency });
      },
      60,
    ));

  test('it gives real figures, or a refusal that names an option and an example that works', () =>
    check(
      lineOf(name),
      (line) => {
        const { reply, fault } = bot.answer(line, ASKER);
        expect(JSON.stringify({ ...reply, chart: reply.chart?.altText })).not.toMatch(
          /NaN|undefined|Infinity|∞|-\$?0\.0+\b(?![.\d])/,
        );
        expect(
          reply.chart?.series.flatMap(({ values }) => values).find((value) => !Number.isFinite(value)),
        ).toBeUndefined();
        if (!fault) return;
        expect(Object.keys(bot.commands.find((command) => command.name === name).options)).toContain(fault.option);
        expect([reply.isPrivate, reply.line.text, json(reply.examples[0]).ok]).toEqual([true, line, true]);
      },
      100,
    ));
});

const csvOf = (line) =>
  click(replyTo(line), 'CSV')
    .file.text.trimEnd()
    .split('\r\n')
    .map((row) => row.split(','))
    .map((row, _, [header]) => Object.fromEntries(row.map((cell, at) => [header[at], cell])))
    .slice(1);

test('every row of a savings schedule adds up, and the last is the answer', () =>
  check(
    lineOf('compound'),
    (line) => {
      const { ok, results } = json(line);
      fc.pre(ok);
      const rows = csvOf(line);
      const misses = rows.filter(
        (row) =>
          !Decimal.sum(row['Paid in'], row.Interest)
            .minus(row['Taken out'] ?? 0)
            .minus(row['Tax and fees'] ?? 0)
            .eq(row.Balance),
      );
      expect(misses).toEqual([]);
      expect(rows.at(-1)).toMatchObject({ Balance: results.futureValue, Interest: results.totalInterest });
    },
    40,
  ));

test('a loan’s schedule adds up to its totals', () =>
  check(
    lineOf('loan'),
    (line) => {
      const { ok, results } = json(line);
      fc.pre(ok && !line.includes('repay'));
      const rows = csvOf(line);
      const totals = ['Paid', 'Interest', 'Principal'].map((column) => Decimal.sum(...rows.map((row) => row[column])));
      expect(totals).toEqual(
        [results.totalPaid, results.totalInterest, results.principal].map((sum) => new Decimal(sum).plus(0)),
      );
      expect([String(rows.length), Number(rows.at(-1).Balance)]).toEqual([results.payments, 0]);
    },
    40,
  ));
