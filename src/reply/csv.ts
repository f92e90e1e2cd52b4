import { stringify } from 'csv-stringify/sync';
import { plainTable, type Table } from './table.js';

/** A negative number stays a number; any other cell that a spreadsheet would evaluate is marked as text. */
function inert(cell: string): string {
  return /^[=+\-@\t\r]/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell) ? `'${cell}` : cell;
}

export function toCsv(table: Table, places: number): string {
  const { columns, rows } = plainTable(table, places);
  return stringify([columns, ...rows], { record_delimiter: 'windows', cast: { string: inert } });
}
