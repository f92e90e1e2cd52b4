import { checkedYears } from '../finance/limits.js';
import { Real } from '../finance/real.js';
import { InputError, quoted } from './error.js';
import { readNumber, writeNumber } from './number.js';
import type { ValueType } from './value-type.js';

/** A length of time. `text` keeps the typed units, since 1 month has no exact decimal in years. */
export interface Term {
  years: Real;
  text: string;
}

const UNITS: readonly [name: string, perYear: number, spellings: string][] = [
  ['year', 1, 'y yr yrs year years'],
  ['quarter', 4, 'q qtr qtrs quarter quarters'],
  ['month', 12, 'm mo mos mon mth mths month months'],
  ['fortnight', 26, 'fortnight fortnights'],
  ['week', 52, 'w wk wks week weeks'],
  ['day', 365, 'd day days'],
];

const PART = /([.,]?\d(?:[\d.,/ ]*\d)?)[ -]?([a-z]*)\.?,? ?(?:and |\+ ?)?/y;

/** Reads `10`, `2.5`, `18 months` or `2y6m`. Zero is allowed here, for a change at the very start. */
export function readTerm(text: string, locale: string): Term {
  const unreadable = (): InputError =>
    new InputError(text.startsWith('-') ? 'A term cannot be negative.' : `${quoted(text)} is not a length of time.`);
  const lower = text.toLowerCase();
  const written: string[] = [];
  let years = Real.ZERO;
  let previous = 0;
  let at = 0;
  do {
    PART.lastIndex = at;
    const [whole, figure = '', spelling] = PART.exec(lower) ?? [];
    if (whole === undefined) throw unreadable();
    const isWholeText = at === 0 && whole.length === lower.length;
    const unit = UNITS.find(([, , spellings]) => spellings.split(' ').includes(spelling || (isWholeText ? 'y' : '')));
    if (!unit || unit[1] <= previous) throw unreadable();
    const [name, perYear] = unit;
    if (name === 'day' && /^[1-9]\d{0,2}[.,](?!000)\d{3}$/.test(figure)) {
      throw new InputError(`${quoted(figure)} days is unclear. Type it without the separator.`);
    }
    const count = readNumber(figure, 'measure', locale);
    if (!count) throw unreadable();
    const countText = writeNumber(count, 'measure').replace(/\.\d{3}$/, name === 'day' ? '$&0' : '$&');
    written.push(isWholeText && perYear === 1 ? countText : `${countText} ${name}${countText === '1' ? '' : 's'}`);
    years = years.plus(count.dividedBy(perYear));
    previous = perYear;
    at += whole.length;
  } while (at < lower.length);
  return { years, text: written.join(' ') };
}

export const term: ValueType<Term> = {
  read(text, reading) {
    const value = readTerm(text, reading.locale);
    checkedYears(value.years);
    return value;
  },
  write: (value) => value.text,
  describe: (value, describer) => describer.years(value.years),
};
