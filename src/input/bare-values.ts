import { MULTIPLIERS } from './amount.js';
import { currenciesMarked } from './currency.js';
import { frequencyNamed } from './frequency.js';
import { trimValue } from './line.js';

const UNIT = /^(?:%|percent|apy|apr|aer|ear|p\.?a\.?|y|yrs?|years?|mos?|months?|weeks?|days?|\d+\/\d+%?|0\d\d)$/i;

/**
 * Splits `10k 5% 18 months quarterly` into its values, keeping each unit with its number.
 * Undefined where the text has other words in it, and so is a question.
 */
export function bareValues(text: string): string[] | undefined {
  const values: string[] = [];
  let sign = '';
  for (const word of text.split(' ').map(trimValue)) {
    if (word === '') continue;
    const isCurrency = currenciesMarked(word) !== undefined;
    const isUnit = UNIT.test(word) || MULTIPLIERS.has(word.toLowerCase()) || isCurrency;
    if (isUnit && /\d/.test(values.at(-1) ?? '')) values.push(`${values.pop()} ${word}`);
    else if (isCurrency) sign = `${word} `;
    else if (/^[^/@]*\d(?!.*\/\D)/.test(word) || /^[a-z-]+ly$|^annual$|^continuous$/i.test(word)) {
      if (!/\d/.test(word) && !frequencyNamed(word) && !/^bi-?monthly$/i.test(word)) return undefined;
      values.push(sign + word);
      sign = '';
    } else return undefined;
  }
  return sign === '' ? values : undefined;
}
