import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { encodingOf } from '../input/encoding.js';

export type Environment = Record<string, string | undefined>;

const ASSIGNMENT = /^\s*(?:export\s+)?[\w.-]+\s*(?:=|:\s)/;

/** Reads `.env` however an editor saved it. Faults name a line by its number, since its text may be a secret. */
export function readEnvFile(path = '.env'): { values: Environment; faults: string[] } {
  if (!existsSync(path)) {
    const isMisnamed = existsSync(`${path}.txt`);
    return {
      values: {},
      faults: isMisnamed ? [`${path}.txt is not read: the editor added ".txt". Rename it to ${path}.`] : [],
    };
  }
  const bytes = readFileSync(path);
  const lines = new TextDecoder(encodingOf(bytes))
    .decode(bytes)
    .replace(/\p{Cf}|[^\P{Cc}\s]/gu, '')
    .normalize('NFKC')
    .split(/\r\n?|\n/);
  const faults = lines.flatMap((line, index) =>
    /^\s*(?:#|$)/.test(line) || ASSIGNMENT.test(line)
      ? []
      : [`${path}, line ${index + 1}: expected NAME=value, or a comment that starts with #.`],
  );
  const entries = Object.entries(parse(lines.join('\n')));
  return { values: Object.fromEntries(entries.map(([name, value]) => [name.toUpperCase(), value])), faults };
}
