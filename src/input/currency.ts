import { InputError } from './error.js';

const CODES = new Set(Intl.supportedValuesOf('currency'));

/** The currencies that a sign or a word may mean, the likeliest first. */
const SIGNS: readonly [marks: string, codes: string][] = [
  ['$ dollar dollars buck bucks', 'USD CAD AUD NZD SGD HKD MXN TWD ARS CLP COP'],
  ['us$', 'USD'],
  ['c$ ca$', 'CAD'],
  ['a$ au$', 'AUD'],
  ['nz$', 'NZD'],
  ['s$', 'SGD'],
  ['hk$', 'HKD'],
  ['mx$', 'MXN'],
  ['r$ reais', 'BRL'],
  ['€ euro euros', 'EUR'],
  ['£ pound pounds quid sterling', 'GBP EGP'],
  ['¥', 'JPY CNY'],
  ['yen 円', 'JPY'],
  ['yuan rmb 元', 'CNY'],
  ['₹', 'INR'],
  ['rs rs. rupee rupees', 'INR PKR LKR NPR'],
  ['₩', 'KRW'],
  ['₽', 'RUB'],
  ['₺', 'TRY'],
  ['₪', 'ILS'],
  ['₫', 'VND'],
  ['₱', 'PHP'],
  ['peso pesos', 'MXN PHP ARS CLP COP'],
  ['₦ naira', 'NGN'],
  ['₴', 'UAH'],
  ['฿ baht', 'THB'],
  ['৳', 'BDT'],
  ['zł', 'PLN'],
  ['kč', 'CZK'],
  ['kr kr.', 'SEK NOK DKK ISK'],
  ['fr. francs', 'CHF'],
  ['rm', 'MYR'],
  ['rp', 'IDR'],
  ['r rand', 'ZAR'],
];

const MARKS = new Map(SIGNS.flatMap(([marks, codes]) => marks.split(' ').map((mark) => [mark, codes.split(' ')])));

export const CURRENCY_MARKS: readonly string[] = [...MARKS.keys()];
const COMMON_CURRENCIES: readonly string[] =
  'USD EUR GBP INR CAD AUD JPY CHF CNY NZD SGD HKD SEK NOK DKK PLN BRL MXN ZAR KRW AED PHP NGN PKR MYR'.split(' ');
export const ALL_CURRENCIES: readonly string[] = [...new Set([...COMMON_CURRENCIES, ...CODES])];

export function currenciesMarked(mark: string): readonly string[] | undefined {
  const code = mark.toUpperCase();
  return MARKS.get(mark.toLowerCase()) ?? (CODES.has(code) ? [code] : undefined);
}

/** Narrows the possible currencies by one more mark: `$` and `CAD` agree, `$` and `€` do not. */
export function narrowCurrencies(known: readonly string[] | undefined, marked: readonly string[]): readonly string[] {
  const both = known ? known.filter((code) => marked.includes(code)) : marked;
  if (both.length > 0) return both;
  throw new InputError(`${known?.[0]} and ${marked[0]} are different currencies, and nothing is converted. Use one.`);
}

/** From ISO 4217. `Intl` follows cash habits instead, and changes them between Node versions. */
const MINOR_UNITS: readonly [places: number, codes: string][] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
];

export function decimalPlaces(code: string): number {
  return MINOR_UNITS.find(([, codes]) => codes.includes(code))?.[0] ?? 2;
}
