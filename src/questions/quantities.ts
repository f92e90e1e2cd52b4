import { type Compounding, FREQUENCIES, PERIODS_PER_YEAR } from '../finance/frequency.js';
import { Real } from '../finance/real.js';
import { amount, MULTIPLIERS } from '../input/amount.js';
import { CURRENCY_MARKS } from '../input/currency.js';
import { InputError, quoted } from '../input/error.js';
import { frequencyNamed } from '../input/frequency.js';
import { readNumber } from '../input/number.js';
import { readTerm } from '../input/term.js';
import { PROSE_CURRENCY_CODES } from './vocabulary/words.js';

/** COUNT is a number of payments, and NUM a number that fits no other kind. */
export type Kind = 'AMT' | 'PCT' | 'DUR' | 'COUNT' | 'FREQ' | 'AGE' | 'YEAR' | 'MULT' | 'NUM';

interface Found {
  kind: Kind;
  /** Money, a percentage, years, or a plain count. */
  value: Real;
  /** A term as an option's text, or an amount's currency mark. */
  unit?: string;
  freq?: Compounding;
}

/** A quantity with the words around it, within its sentence. Other quantities appear there as their kinds. */
export interface Quantity extends Found {
  source: string;
  before: string;
  after: string;
  /** The words up to the next quantity. */
  gap: string;
}

export interface Scan {
  masked: string;
  quantities: Quantity[];
}

const MAX_QUANTITIES = 40;
const CONTEXT_LENGTH = 90;
const FIRST_PLACEHOLDER = 0xe000;
const PLACEHOLDER = /([\ue000-\uf8ff])/;

const oneOf = (words: Iterable<string>): string =>
  [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$.]/g, '\\$&'))
    .join('|');

const EDGE = "(?<![\\d.]|\\d[,'/])";
const DIGITS = "(?:\\d(?:[\\d,.']{0,30}\\d)?|(?<![a-z])\\.\\d{1,18})";
const NUMBER = `${EDGE}(?:(?:\\d{1,3}[ -])?\\d{1,3}/\\d{1,3}|${DIGITS})`;
const UNIT = '(?:years?|yrs?|y|months?|mos?|mths?|weeks?|wks?|days?|quarters?)(?![a-z])';
const MARKS = oneOf([...CURRENCY_MARKS.filter((mark) => mark !== 'r'), ...PROSE_CURRENCY_CODES]);
const SIGN_BEFORE = `(?:(?<![a-z])(?:${oneOf([...CURRENCY_MARKS.filter((mark) => !/^[a-z]{3,}$|^r$/.test(mark)), ...PROSE_CURRENCY_CODES])}) ?|(?<![a-z])r)`;
const SIGN_AFTER = `(?: ?(?:${MARKS})(?![a-z]|[.,]?\\d))`;
const SCALE = `(?: ?(?:${oneOf([...MULTIPLIERS.keys()].filter((word) => word.length > 1 || word === 'k'))})|[mbl])(?![a-z])`;
const NOT_MEASURED = `(?![\\d%]|[.,]\\d|${SCALE}|${SIGN_AFTER}| ?(?:%|percent|per cent|x\\b|/|${UNIT}|(?:a|per|each|every) (?:month|year|week|day)|(?:month|week|year)ly))`;
const PERIOD = '(?:year|yr|annum|half[ -]year|quarter|qtr|month|mo|mth|fortnight|week|wk|day)';
const ADVERB = '(?:(?:semi|bi|half)[ -]?)?(?:annual(?:ly)?|yearly|monthly|weekly)|quarterly|fortnightly|daily';

type Reader = (groups: string[], locale: string) => Found | undefined;

function measure(text = '', locale = 'en'): Real {
  const value = readNumber(text, 'measure', locale);
  if (!value) throw new InputError(`${quoted(text)} is not a number that I can read.`);
  return value;
}

function period(name = ''): Found {
  const freq = frequencyNamed(name);
  return freq ? { kind: 'FREQ', value: Real.ZERO, freq } : { kind: 'NUM', value: Real.ZERO };
}

function timesPer(count: string | undefined, unit: string | undefined): Found {
  const times = { once: 1, twice: 2 }[count ?? ''] ?? Number(count);
  const name = FREQUENCIES.find((candidate) => candidate === frequencyNamed(unit ?? 'year'));
  return period(String(times * (name ? PERIODS_PER_YEAR[name] : 0)));
}

function duration(text: string, locale: string): Found {
  const { years, text: unit } = readTerm(text, locale);
  return { kind: 'DUR', value: years, unit };
}

function money([prefix = '', figure = '', suffix = '']: string[], locale: string): Found {
  const ignore = (): void => undefined;
  const value = amount.read(figure, { locale, sawCurrency: ignore, imply: ignore, note: ignore });
  return { kind: 'AMT', value, unit: (suffix || prefix).trim() || undefined };
}

const plain =
  (kind: Kind): Reader =>
  ([figure], locale) => ({ kind, value: measure(figure, locale) });
const multiple =
  (value: string): Reader =>
  () => ({ kind: 'MULT', value: Real.of(value) });

/** Tried in order; what one takes is hidden from those after it. */
const PATTERNS: readonly [source: string, read: Reader][] = [
  [
    `(?<![\\d.,$])\\b(\\d{1,3}|once|twice) ?(?:times|x|(?:compounding )?periods|compoundings)? ?(?<=[a-z] ?)(?:(?:an?|per|each|every|in 1) |/ ?)(year|month)\\b`,
    ([count, unit]) => timesPer(count, unit),
  ],
  [`\\b(\\d{1,2}) (?:payments|deposits|instal?lments) (?:an?|per|each) year\\b`, ([count]) => timesPer(count, 'year')],
  [`\\b(twice) (?:(month)ly|yearly|annually)\\b`, ([count, unit]) => timesPer(count, unit || 'year')],
  [`\\bn ?=? ?(\\d{1,3})\\b(?![.,]\\d| ?${UNIT})`, ([count]) => period(count)],
  [
    `\\b(?:once )?(?:every|each|per) (\\d{1,3}[ -]${UNIT}|other week)`,
    ([name]) =>
      period(
        name
          ?.replace(/^1[ -]/, '')
          .replace(/(month|week|day)$/, '$1s')
          .replace('other weeks', 'other week'),
      ),
  ],
  [`${EDGE}(\\d{1,2})[ -]?(?:(?:years?|yrs?)[ -]old|years of age|y/?o\\b|(?:st|nd|rd|th) birthday)`, plain('AGE')],
  [
    `(?<=\\bi'm (?:a )?|\\bi am (?:a )?|\\()(\\d\\d) ?[mf]\\b|^(\\d\\d)[mf](?=,| here)`,
    ([first, second]) => ({ kind: 'AGE', value: measure(first || second) }),
  ],
  [
    `(?<![a-z])(${NUMBER}[ -]?(?:years?|yrs?|y),? ?(?:and )?\\d{1,2} ?(?:months?|mos?|m)(?![a-z]))`,
    ([text], locale) => duration(text ?? '', locale),
  ],
  [
    `(${NUMBER})[ -]?(?:more |full |whole |further )?(${UNIT})(?!-?ly)`,
    ([figure, unit], locale) => duration(`${figure} ${unit}`, locale),
  ],
  [
    `(${NUMBER}) (decade|centur)(?:s|y|ies)?\\b`,
    ([figure, unit], locale) =>
      duration(
        measure(figure, locale)
          .times(unit === 'decade' ? 10 : 100)
          .toString(),
        'en',
      ),
  ],
  [`(?<=\\b(?:for|over) )(\\d{1,2})m\\b`, ([figure], locale) => duration(`${figure} months`, locale)],
  [`(?<=\\b(?:years|term|time|tenure|t) ?[:=] ?)(${NUMBER})`, ([figure], locale) => duration(figure ?? '', locale)],
  [
    `(?<![\\d.,$£€₹])\\b(\\d{1,3}) (?:equal )?(?:(${ADVERB}) )?(?:(?:re)?payments|instal?lments|emis|deposits|withdrawals)\\b(?! (?:a|per|each|every) )`,
    ([figure, name]) => ({ kind: 'COUNT', value: measure(figure), freq: frequencyNamed(name ?? '') }),
  ],
  [
    `((?<![\\w%])-)?(${NUMBER}) ?(?:%|percent\\b|per cent\\b|pct\\b|pc\\b|(?=ap[ry]\\b|aer\\b|p\\.a\\b))`,
    ([sign, figure], locale) => ({ kind: 'PCT', value: measure(figure, locale).times(sign ? -1 : 1) }),
  ],
  [
    `(?<=\\b(?:(?:rate|apr|apy|aer|roi)(?: of| is)? ?[:=]?|r ?[:=]) ?)([1-9]\\d?(?:[.,]\\d{1,4})?)${NOT_MEASURED}`,
    plain('PCT'),
  ],
  [
    `(?<=\\b(?:i'm|i am|we're|we are|she's|he's|(?:she|he|son|daughter|kid|child|wife|husband) is|aged?|age of|age is|turn|turns|turned|turning|retire at|retiring at|retirement at|retire by)(?: (?:now|currently|just|only|about|both))?:? )(\\d{1,2})${NOT_MEASURED}`,
    plain('AGE'),
  ],
  [`(?<=\\b(?:at|by|until|to|from|hit|reach) )([1-9]\\d)${NOT_MEASURED}(?! ?-? ?\\d+ ?%)`, plain('AGE')],
  [
    `(?<=\\b(?:(?<!(?:put|puts|putting|pay|paying|paid|throw|chip|add|adding) )in|since|by|until|year|between|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}|it's) )((?:19|20)\\d\\d)${NOT_MEASURED}`,
    plain('YEAR'),
  ],
  [`(?<=\\bfrom )((?:19|20)\\d\\d)(?= (?:to|until) (?:(?:19|20)\\d\\d\\b|[\\ue000-\\uf8ff]))`, plain('YEAR')],
  [`(?<=(?:from|between) [\\ue000-\\uf8ff] (?:to|and) )((?:19|20)\\d\\d)${NOT_MEASURED}`, plain('YEAR')],
  [`(${NUMBER}) ?(?:x|times|-?fold)(?![a-z])`, plain('MULT')],
  ['\\b(?:doubl(?:e|es|ed|ing)|twice(?= (?:as|the|my|that|it)))\\b', multiple('2')],
  ['\\btripl(?:e|es|ed|ing)\\b', multiple('3')],
  ['\\bquadrupl(?:e|es|ed|ing)\\b', multiple('4')],
  ['\\btenfold\\b', multiple('10')],
  ['\\bhalve[sd]?\\b|\\bin half\\b|\\b(?:lose|loses|worth) half(?: of)?\\b', multiple('0.5')],
  [`(${SIGN_BEFORE})(\\d{1,3}(?: \\d{3}){1,4}(?:[.,]\\d\\d)?)(?![\\d,]\\d| ?/| (?:a|per) )()`, money],
  [`()${EDGE}(\\d{1,3}(?: \\d{3}){1,4}(?:[.,]\\d\\d)?)(${SIGN_AFTER})`, money],
  [
    `(${SIGN_BEFORE}|(?<![a-z]))${EDGE.replace('\\d.]', '\\d]')}((?:\\d{1,3}(?: 0\\d\\d)(?: \\d{3}){0,3}(?!\\d)|${DIGITS})(?:${SCALE})?)(?!\\d|/\\d|[.,]\\d)(?:/-)?(${SIGN_AFTER})?(?=pc?m\\b|p[aw]\\b|[^a-z]|$)`,
    money,
  ],
  [
    `(?:\\b(?:an?|per|each|every)(?: single)? |/ ?)(${PERIOD})\\b|/ ?([myw])\\b`,
    ([name, short]) => period(name || short),
  ],
  [`\\b(${ADVERB}|continuous(?:ly)?)\\b`, ([name]) => period(name)],
  [
    '(?<![a-z])(p\\.? ?a|p\\.?c?m|p/[maw]|pw)\\b(?:\\.(?=[,?]| [a-z\\ue000-\\uf8ff]))?',
    ([name]) => period(name?.replace('/', '')),
  ],
  ['\\b(?:each|every) (?:birthday|christmas|january)\\b|\\bannuali[sz]ed\\b', () => period('year')],
  ['[a-z]{0,12}\\d[\\w.,/]{0,30}', () => ({ kind: 'NUM', value: Real.ZERO })],
];

const SCANNERS = PATTERNS.map(([source, read]) => [new RegExp(source, 'g'), read] as const);

/** Stage two: finds every quantity, and masks it so that cues can be matched around it. */
export function findQuantities(prepared: string, locale: string): Scan {
  const found: (Found & { source: string })[] = [];
  let text = prepared;
  for (const [pattern, read] of SCANNERS) {
    text = text.replace(pattern, (source: string, ...rest: unknown[]) => {
      const quantity = read(
        rest.slice(0, -2).map((group) => String(group ?? '')),
        locale,
      );
      if (!quantity) return source;
      if (found.length >= MAX_QUANTITIES) throw new InputError('That is too many numbers for one question.');
      return String.fromCharCode(FIRST_PLACEHOLDER + found.push({ source, ...quantity }) - 1);
    });
  }

  const words =
    text
      .replace(/\b(vs|approx|avg)\./g, '$1')
      .replace(/@/g, ' at ')
      .match(/[\ue000-\uf8ff]|[a-z]+(?:['-][a-z]+)*|[^\s'-]/g) ?? [];
  const ordered = words.flatMap((word, at) => {
    const quantity = PLACEHOLDER.test(word) ? found[word.charCodeAt(0) - FIRST_PLACEHOLDER] : undefined;
    if (quantity) words[at] = quantity.kind === 'COUNT' ? 'DUR' : quantity.kind;
    return quantity ? [{ quantity, at }] : [];
  });
  const around = (from: number, to: number): string =>
    ` ${words.slice(Math.max(0, from), to).join(' ')} `.replace(/^ {2}$/, ' ');
  const quantities = ordered.map(({ quantity, at }, index) => ({
    before: (
      around(at - 14, at)
        .split(/ [.?!;](?= )/)
        .at(-1) ?? ''
    ).slice(-CONTEXT_LENGTH),
    after: around(at + 1, at + 15)
      .slice(0, CONTEXT_LENGTH)
      .trimEnd(),
    gap: around(at + 1, ordered[index + 1]?.at ?? words.length),
    ...quantity,
  }));
  return { masked: words.join(' '), quantities };
}
