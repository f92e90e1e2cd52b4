import type { Command } from '../command.js';
import { joinLine } from '../input/line.js';
import { MAX_TEXT } from '../input/normalize.js';
import { type Option, optionNamed } from '../input/options.js';
import { capitalized } from '../reply/format.js';
import type { Field, Form } from '../reply/reply.js';
import { actionId } from './action-id.js';
import type { Call } from './route.js';

const OVERFLOW = 'more';
const MAX_FIELD = 200;

export type Audience = 'public' | 'private';

/** The first options get a field each. Every other value rides in one last field, so that none is dropped. */
export function formFor({ command, pairs }: Call, maxFields: number, audience: Audience): Form {
  const names = Object.keys(command.options).filter((name) => name !== 'private');
  const isSet = (name: string): boolean => pairs.some(([key]) => optionNamed(key, command.options) === name);
  const isEssential = (name: string): boolean => command.options[name]?.required === true || names.indexOf(name) < 3;
  const rank = (name: string): number => (isEssential(name) ? 0 : isSet(name) ? 1 : 2);
  const chosen = names.toSorted((a, b) => rank(a) - rank(b)).slice(0, maxFields - 1);

  const rest = pairs.filter(([key]) => audience === 'public' || key !== 'private');
  const fields = names
    .filter((name) => chosen.includes(name))
    .map((name): Field => {
      const { description, example } = command.options[name] as Option;
      const at = rest.findIndex(([key]) => optionNamed(key, command.options) === name);
      const value = at < 0 ? '' : (rest.splice(at, 1)[0]?.[1] ?? '');
      return {
        name,
        label: capitalized(name),
        hint: description,
        example,
        value,
        maxLength: Math.max(MAX_FIELD, Math.min(MAX_TEXT, 2 * value.length)),
      };
    });
  const others = names.filter((name) => !chosen.includes(name));
  if (others.length > 0 || rest.length > 0) {
    const sample = others[0] ?? 'currency';
    fields.push({
      name: OVERFLOW,
      label: 'More options',
      hint: `As name:value. ${others.join(', ')}`.replace(/^(.{0,99}), .*$/, (all, start: string) =>
        all.length > 100 ? `${start}…` : all,
      ),
      example: `${sample}:${command.options[sample]?.example}`,
      value: rest.map(([key, value]) => `${key}:${value}`).join(' '),
      maxLength: MAX_TEXT,
    });
  }
  return { id: actionId('form', command.name, audience), title: command.title, fields };
}

/** The overflow comes last, where text without a key runs into a value and is refused instead of being dropped. */
export function submittedLine(command: Command, values: Record<string, string>): string {
  const filled = Object.entries(values)
    .map(([name, value]) => [name, value.trim()] as const)
    .filter(([name, value]) => name !== OVERFLOW && value !== '');
  const more = values[OVERFLOW]?.trim() ?? '';
  const keyed = more === '' || /^[a-z]+ ?[:=]/i.test(more) ? more : `${OVERFLOW}:${more}`;
  return `${joinLine(command.name, filled)} ${keyed}`.trim();
}

/** The field in which a form should show an error about `option`. */
export function fieldAtFault(option: string | undefined, fields: readonly string[]): string | undefined {
  return fields.find((name) => name === option) ?? fields.at(-1);
}
