import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bot, json, replyTo } from './support/bot.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const found = (pattern) =>
  PAGES.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(pattern)].map(([, text]) => [page, text]));
const code = (words) => words.map((word) => `\`${word}\``).join(' ');

function referenceFor({ name, description, options, positional, takesProse, examples }) {
  const rows = Object.entries(options).map(([option, { required, description, type, aliases = [] }]) => {
    const choices = type.choices ? `. One of ${code(type.choices)}` : '';
    return `| \`${option}\`${required ? ' (required)' : ''} | ${description}${choices} | ${aliases.join(', ')} |`;
  });
  const keys = [...new Set(examples.flatMap((line) => Object.keys(json(line).results)))];
  return [
    `## /${name}`,
    `${description}.`,
    ['```text', ...examples.map((line) => `${line} => ${replyTo(line).headline}`), '```'].join('\n'),
    ['| Option | Meaning | Also |', '|---|---|---|', ...rows].join('\n'),
    ...(takesProse ? [] : [`Bare values fill ${code(positional)}. In JSON, these examples give ${code(keys)}.`]),
  ];
}

test('the command reference is current', async () => {
  const opening = [
    '# Commands',
    '<!-- Made from the declarations by `npm run docs`. -->',
    'Each example is followed by the first line of its answer. [Typing](typing.md) has the forms that values take.',
  ];
  await expect(`${[...opening, ...bot.commands.flatMap(referenceFor)].join('\n\n')}\n`).toMatchFileSnapshot(
    '../docs/commands.md',
  );
});

test.each(
  found(/^```text\n(.*?)\n```/gms).flatMap(([page, block]) =>
    block.split('\n').map((line) => [page, ...line.split(' => ')]),
  ),
)('%s: %s', (_, text, headline) => expect([json(text).ok, replyTo(text).headline]).toEqual([true, headline]));

test.each(found(/`(\/[a-z]+ [^`]*\d[^`]*)`/g))('%s: %s is answered', (_, line) => expect(json(line).ok).toBe(true));

test.each(found(/^```js\n(.*?)```/gms))('%s: the code prints what its comments say', (_, source) => {
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', source], { encoding: 'utf8' });
  expect(printed.trimEnd().split('\n')).toEqual(source.match(/(?<=\/\/ ).*/g));
});

test('every link to a file leads to one', () => {
  const links = found(/(?:\]\(|src=")(?!https?:)([^)"#]+)/g);
  expect(links.filter(([page, target]) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
