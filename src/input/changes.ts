import { MAX_CHANGES } from '../finance/limits.js';
import type { Real } from '../finance/real.js';
import { amount, regularAmount } from './amount.js';
import { InputError, quoted } from './error.js';
import { percent, type Quote, quote, share } from './percent.js';
import { readTerm, type Term } from './term.js';
import type { Reading, ValueType } from './value-type.js';

const KINDS = {
  add: amount,
  take: amount,
  deposit: regularAmount,
  withdraw: regularAmount,
  raise: percent,
  tax: share,
  fee: share,
} as const;

export type TypedChange = { after: Term } & (
  | { kind: 'rate'; value: Quote }
  | { kind: keyof typeof KINDS; value: Real }
);

const WHEN_FIRST =
  /^(?:after |at )?(?<when>[\d.].*?),? (?<kind>rate|add|take|deposit|withdraw|raise|tax|fee)\b:? ?(?:to |of |out )?(?<value>.+)$/i;
const WHEN_LAST =
  /^(?<kind>rate|add|take|deposit|withdraw|raise|tax|fee)\b:? ?(?:to |of |out )?(?<value>.+?) after (?<when>.+)$/i;

function readChange(text: string, reading: Reading): TypedChange {
  const { when, kind, value } = (WHEN_FIRST.exec(text) ?? WHEN_LAST.exec(text))?.groups ?? {};
  if (!when || !kind || !value) {
    throw new InputError(
      `${quoted(text)} is not a change. Write “after”, a time, one of rate, ${Object.keys(KINDS).join(', ')}, and a value.`,
    );
  }
  const after = readTerm(when, reading.locale);
  const name = kind.toLowerCase() as TypedChange['kind'];
  const local: Reading = {
    ...reading,
    imply: (option) => {
      throw new InputError(`${quoted(value)} names its own period. Leave that out here, and set it with ${option}.`);
    },
  };
  return name === 'rate'
    ? { after, kind: name, value: quote.read(value, local) }
    : { after, kind: name, value: KINDS[name].read(value, local) };
}

function writeChange(change: TypedChange): string {
  const when = /[a-z]/.test(change.after.text) ? change.after.text : `${change.after.text}y`;
  const value = change.kind === 'rate' ? quote.write(change.value) : KINDS[change.kind].write(change.value);
  return `after ${when} ${change.kind} ${value}`;
}

export const changes: ValueType<TypedChange[]> = {
  read(text, reading) {
    const entries = text.split(/;|,? (?:and |then )(?=after )|, (?=after )/i).filter((entry) => entry.trim() !== '');
    if (entries.length === 0) throw new InputError('There is no change in it.');
    if (entries.length > MAX_CHANGES) throw new InputError(`There can be at most ${MAX_CHANGES} changes.`);
    return entries.map((entry) => readChange(entry.trim(), reading));
  },
  write: (list) => list.map(writeChange).join('; '),
};
