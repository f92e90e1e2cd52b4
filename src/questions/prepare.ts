import { distance } from 'fastest-levenshtein';
import { IDIOMS, KEYWORDS, NOT_INPUTS, NOT_SLIPS, NUMBER_WORDS, ORDINALS, RESPELLINGS } from './vocabulary/words.js';

const SCALES = new Map([
  ['thousand', 1000],
  ['lakh', 100_000],
  ['million', 1_000_000],
]);
const SMALL = [...NUMBER_WORDS.keys()].join('|');
const SPELLED = new RegExp(
  `\\b(?:(?:${SMALL})|a(?= (?:hundred|thousand)\\b))(?:[ -](?:${SMALL}|hundred|thousand|lakh|million|point)\\b|(?<=hundred|thousand) and (?:${SMALL})\\b(?! (?:years?|months?|percent))){0,12}\\b`,
  'g',
);
const ONE_AS_QUANTITY =
  /^[ -](?:years?|months?|weeks?|days?|quarter|decade|percent|per cent|%|crore|billion|grand|dollar|and (?:a |one[ -])?(?:half|quarter))\b/;
const ORDINAL_YEAR = new RegExp(`\\b(after|end of) the (${ORDINALS.join('|')}) (year|month)`, 'g');

function isSwap(word: string, keyword: string): boolean {
  const at = [...word].findIndex((letter, index) => letter !== keyword[index]);
  return `${word.slice(0, at)}${word.charAt(at + 1)}${word.charAt(at)}${word.slice(at + 2)}` === keyword;
}

function respell(word: string): string {
  const known = RESPELLINGS.get(word);
  if (known || word.length < 6 || word.length > 14 || NOT_SLIPS.has(word) || KEYWORDS.includes(word))
    return known ?? word;
  return (
    KEYWORDS.find((keyword) => keyword[0] === word[0] && (distance(word, keyword) === 1 || isSwap(word, keyword))) ??
    word
  );
}

/** "twenty-five thousand" becomes 25000. Words that cannot join, as in "five ten-year", become separate numbers. */
function spelledToDigits(phrase: string): string {
  const [whole = '', decimals] = phrase.split(/[ -]point[ -]/);
  const numbers: number[] = [];
  let [total, group] = [0, 0];
  for (const word of whole.split(/[ -]/)) {
    const [small, scale] = [word === 'a' ? 1 : NUMBER_WORDS.get(word), SCALES.get(word)];
    if (word === 'hundred') group = (group || 1) * 100;
    else if (scale) [total, group] = [total + (group || 1) * scale, 0];
    else if (small !== undefined) {
      if (group % (small < 10 ? 10 : 100) !== 0 || group % 100 === 10) {
        numbers.push(total + group);
        [total, group] = [0, 0];
      }
      group += small;
    }
  }
  const text = [...numbers, total + group].join(' ; ');
  if (decimals === undefined) return text;
  return `${text}.${decimals
    .split(/[ -]/)
    .map((word) => NUMBER_WORDS.get(word) ?? ` ${word}`)
    .join('')}`;
}

/** Stage one: lower case, mended spelling, digits for number words, and no numbers that are only names. */
export function prepare(question: string): string {
  let text = question
    .toLowerCase()
    .replace(/[\ue000-\uf8ff]/g, '')
    .replace(/[a-z]+(?:'[a-z]+)?/g, respell)
    .replace(SPELLED, (phrase, at: number, all: string) =>
      phrase === 'one' && !ONE_AS_QUANTITY.test(all.slice(at + 3, at + 30)) ? phrase : spelledToDigits(phrase),
    )
    .replace(/\b(\d{1,2}) hundred\b/g, '$100')
    .replace(
      ORDINAL_YEAR,
      (_, lead: string, ordinal: string, unit: string) => `${lead} ${ORDINALS.indexOf(ordinal) + 1} ${unit}`,
    );
  for (const [pattern, replacement] of [...NOT_INPUTS, ...IDIOMS]) text = text.replace(pattern, replacement);
  return text;
}
