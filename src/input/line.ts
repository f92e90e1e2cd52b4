/** A command line taken apart, with nothing yet read or checked. */
export interface Tokens {
  /** What stands before the first key. */
  lead: string;
  pairs: [key: string, value: string][];
}

const KEY = /(?<![\p{L}\d_-])([a-z][a-z_-]{0,23}) ?[:=]/giu;
/** Inside `changes`, the colon of "after 3y rate:4" starts no new option. */
const OPEN_CHANGE = /(?:^|[;,] ?)after [\d./]+ ?[a-z]*(?: \d+ ?[a-z]+)? ?$/i;

export function trimValue(text: string): string {
  let end = text.length;
  while (end > 0 && ' ,;:?!'.includes(text.charAt(end - 1))) end--;
  const value = text.slice(0, end).trim();
  return /[\d%]\.$|ly\.$/.test(value) ? value.slice(0, -1) : value;
}

/** A value runs up to the next `key:` or `key=`, so it needs no quotes. */
export function tokenize(text: string): Tokens {
  const tokens: Tokens = { lead: '', pairs: [] };
  let key: string | undefined;
  let from = 0;
  const close = (to: number): void => {
    if (key === undefined) tokens.lead = text.slice(0, to).trim();
    else tokens.pairs.push([key, trimValue(text.slice(from, to))]);
  };
  for (const match of text.matchAll(KEY)) {
    if (
      key?.startsWith('change') &&
      OPEN_CHANGE.test(text.slice(Math.max(from, match.index - 40), match.index).trim())
    ) {
      continue;
    }
    close(match.index);
    key = (match[1] as string).toLowerCase();
    from = match.index + match[0].length;
  }
  close(text.length);
  return tokens;
}

export function joinLine(command: string, pairs: readonly (readonly [string, string])[]): string {
  return [`/${command}`, ...pairs.map(([key, value]) => `${key}:${value}`)].join(' ');
}
