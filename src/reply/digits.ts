/**
 * Puts a locale's marks around digits that are already rounded. `Intl` is slow for the dozens of figures in a reply,
 * so it is asked once for each shape of number, and its answer is refilled with the digits at hand.
 */
export class DigitWriter {
  private readonly formatter: Intl.NumberFormat;
  /** By shape, such as `-1111.11`: the marks, each with the number of digits that follows it. */
  private readonly layouts = new Map<number, [mark: string, digits: number][]>();

  constructor(locale: string, options: Intl.NumberFormatOptions) {
    this.formatter = new Intl.NumberFormat(locale, { numberingSystem: 'latn', maximumFractionDigits: 20, ...options });
  }

  /** @param decimal plain text such as `-1234.50`; every digit of it is kept. */
  write(decimal: string): string {
    const isNegative = decimal.startsWith('-');
    const point = decimal.indexOf('.');
    const shape = (isNegative ? -1 : 1) * (100 * decimal.length + (point < 0 ? 0 : decimal.length - point));
    let layout = this.layouts.get(shape);
    if (!layout) {
      const sample = this.formatter.format(decimal.replace(/\d/g, '1') as Intl.StringNumericLiteral);
      layout = [...sample.matchAll(/([^1]*)(1*)/g)].map(([, mark = '', ones = '']) => [mark, ones.length]);
      this.layouts.set(shape, layout);
    }
    let text = '';
    let at = isNegative ? 1 : 0;
    for (const [mark, digits] of layout) {
      if (at === point) at++;
      text += mark + decimal.slice(at, at + digits);
      at += digits;
    }
    return text;
  }
}
