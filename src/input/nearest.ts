import { closest, distance } from 'fastest-levenshtein';

/** The candidate that `word` is probably a slip for, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const best = closest(word, candidates);
  return distance(word, best) <= (word.length > 3 ? 2 : 1) ? best : undefined;
}
