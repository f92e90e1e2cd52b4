import { type Figure, plainFigure } from './figure.js';
import type { Format } from './format.js';
import type { TextTable } from './reply.js';

export interface Label {
  text: string;
  /** For where space is tight. */
  short: string;
}

export type Cell = Figure | Label | string;

const isFigure = (cell: Cell | undefined): cell is Figure => typeof cell === 'object' && 'kind' in cell;
const textOf = (cell: Label | string, isTight: boolean): string =>
  typeof cell === 'string' ? cell : isTight ? cell.short : cell.text;

export interface Column {
  name: string;
  /** The heading where space is tight. */
  short?: string;
  /** Left out where the table would otherwise wrap; the highest number goes first. */
  expendable?: number;
}

export interface Table {
  caption: string;
  columns: Column[];
  rows: Cell[][];
  /** Its point lies in the cents, so columns go before decimals do. */
  exact?: boolean;
}

const TIGHT_BELOW = 50;

type Precision = 'exact' | 'whole' | 'compact';

const CAPTIONS: Record<Precision, string> = { exact: '', whole: ', rounded', compact: ', to 3 digits' };

function writeFigure(cell: Figure, precision: Precision, format: Format): string {
  if (cell.kind === 'percent') return `${format.fixed(cell.value, 4)}%`;
  if (cell.kind !== 'money') return format.number(cell.value, 2);
  if (precision === 'exact') return format.fixed(cell.value);
  const value = cell.unrounded ?? cell.value;
  return precision === 'whole' ? format.fixed(value, 0) : format.compact(value);
}

function columnWidths(grid: readonly string[][]): number[] {
  return (grid[0] ?? []).map((_, column) => grid.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0));
}

const widthOf = (grid: readonly string[][]): number => columnWidths(grid).reduce((sum, width) => sum + width + 1, -1);

/** The layouts to try, best first: how precise, and how many expendable columns are left out. */
function* layouts(table: Table): Generator<[Precision, Column[]]> {
  const expendable = table.columns
    .filter((column) => column.expendable)
    .sort((a, b) => (b.expendable ?? 0) - (a.expendable ?? 0));
  const precisions: Precision[] = table.exact ? ['exact'] : ['exact', 'whole', 'compact'];
  for (let dropped = 0; dropped <= expendable.length; dropped++) {
    for (const precision of precisions) yield [precision, expendable.slice(0, dropped)];
  }
}

/** Writes a table so that it fits `maxWidth` characters. Figures too long for any grid are listed one to a line. */
export function fitTable(table: Table, format: Format, maxWidth: number): TextTable {
  const textColumns = table.columns.filter((_, index) => !table.rows.some((row) => isFigure(row[index])));
  const isTight = maxWidth < TIGHT_BELOW;
  const write = (precision: Precision, dropped: Column[], rows: Cell[][]): string[][] => {
    const keep = <Item>(row: Item[]): Item[] =>
      row.filter((_, index) => !dropped.includes(table.columns[index] as Column));
    const header = keep(table.columns).map(({ name, short }) => (isTight && short) || name);
    return [
      header,
      ...rows.map((row) =>
        keep(row).map((cell) => (isFigure(cell) ? writeFigure(cell, precision, format) : textOf(cell, isTight))),
      ),
    ];
  };
  const finish = (precision: Precision, dropped: Column[], grid: string[][], asList: boolean): TextTable => ({
    caption: table.caption + CAPTIONS[precision],
    header: grid[0] ?? [],
    rows: grid.slice(1),
    isText: table.columns.filter((column) => !dropped.includes(column)).map((column) => textColumns.includes(column)),
    maxWidth,
    asList,
  });

  for (const [precision, dropped] of layouts(table)) {
    // The last row is nearly always the widest, so it rules out most layouts cheaply.
    if (widthOf(write(precision, dropped, table.rows.slice(-1))) > maxWidth) continue;
    const grid = write(precision, dropped, table.rows);
    if (widthOf(grid) <= maxWidth) return finish(precision, dropped, grid, false);
  }
  return finish('exact', [], write('exact', [], table.rows), true);
}

/** The table as lines for a monospaced font. */
export function tableLines({ header, rows, isText, maxWidth, asList }: TextTable): string[] {
  if (asList) {
    return rows.flatMap((row) => row.map((cell, index) => `${index === 0 ? '' : ' '}${header[index]}: ${cell}`));
  }
  const grid = [header, ...rows];
  const widths = columnWidths(grid);
  const gap = widthOf(grid) + widths.length - 1 <= maxWidth ? '  ' : ' ';
  const pad = (cell: string, index: number): string =>
    isText[index] ? cell.padEnd(widths[index] ?? 0) : cell.padStart(widths[index] ?? 0);
  return grid.map((row) => row.map(pad).join(gap).trimEnd());
}

/** Every column and every cent, as locale-free text. */
export function plainTable(table: Table, places: number): { columns: string[]; rows: string[][] } {
  return {
    columns: table.columns.map((column) => column.name),
    rows: table.rows.map((row) =>
      row.map((cell) => (isFigure(cell) ? plainFigure(cell, places) : textOf(cell, false))),
    ),
  };
}
