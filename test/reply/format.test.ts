import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Real } from '../../src/finance/real.js';
import { Format } from '../../src/reply/format.js';
import { check, LOCALES } from '../support/arbitraries.js';

test('figures are written as Intl writes them, in every locale', () => {
  const cents = fc
    .integer({ min: 0, max: 32 })
    .chain((digits) => fc.bigInt(-(10n ** BigInt(digits)), 10n ** BigInt(digits)));
  const currencies = fc.constantFrom(['USD', 2], ['JPY', 0], ['KWD', 3], ['CHF', 2], ['CVE', 2]);
  check(
    fc.tuple(cents, fc.constantFrom(...LOCALES, 'es', 'pl', 'he', 'nl', 'pt-CV'), currencies),
    ([units, locale, [currency, places]]) => {
      const [value, format] = [Real.fromUnits(units, places), Format.of(locale, currency, places)];
      const byIntl = (options) =>
        new Intl.NumberFormat(locale, { numberingSystem: 'latn', maximumFractionDigits: places, ...options }).format(
          `${units}e-${places}`,
        );
      expect([format.money(value), format.fixed(value), format.number(value)]).toEqual([
        byIntl({ style: 'currency', currency, minimumFractionDigits: places }),
        byIntl({ minimumFractionDigits: places }),
        byIntl({}),
      ]);
    },
    1500,
  );
});
