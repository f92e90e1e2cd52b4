import { expect, test } from 'vitest';
import { json, rowsOf } from '../support/bot.js';
import { Decimal } from '../support/exact-model.js';

test.each(rowsOf('test/commands/published.txt', ' | '))('%s: %s', (_, line, figures) => {
  const { results, table } = json(line);
  for (const [key, figure] of figures.split(' ').map((pair) => pair.split('='))) {
    const shown = key === 'table' ? table.rows.flat().filter((cell) => /^[\d.]+$/.test(cell)) : [results[key]];
    const places = figure.split('.')[1]?.length ?? 0;
    expect(shown.map((value) => new Decimal(value).toFixed(places))).toContain(figure);
  }
});
