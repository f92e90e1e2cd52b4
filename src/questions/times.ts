import { type Frequency, PERIODS_PER_YEAR } from '../finance/frequency.js';
import type { Facts } from './facts.js';
import type { Quantity } from './quantities.js';
import { HOLDS } from './vocabulary/amounts.js';
import { ELAPSED, LOOKS_AHEAD, MONTH_NAMED } from './vocabulary/times.js';

const span = (from: Quantity, to: Quantity): Quantity => {
  const value = to.value.minus(from.value);
  return { ...to, kind: 'DUR', value, unit: value.toString(), before: '', source: `${from.source} to ${to.source}` };
};

export function distinct(quantities: Quantity[]): Quantity[] {
  return quantities
    .filter((quantity, index) => quantities.findIndex((other) => other.value.equals(quantity.value)) === index)
    .sort((a, b) => a.value.compare(b.value));
}

/** Time already passed is no term for a question about the future: the balance today stands for it. */
function termsAmong(durations: Quantity[], masked: string, facts: Facts): Quantity[] {
  const ahead = durations.filter(({ before }) => !ELAPSED.test(before));
  if (ahead.length === 0) return LOOKS_AHEAD.test(masked) ? [] : durations;
  const hasBalance = HOLDS.test(facts.amounts.principal?.before ?? '');
  return hasBalance ? ahead : durations;
}

/** Finds the terms: stated, counted in payments, or lying between two ages or two calendar years. */
export function placeTimes(of: (kind: string) => Quantity[], masked: string, facts: Facts): void {
  facts.terms = termsAmong(of('DUR'), masked, facts);
  for (const count of of('COUNT')) {
    const every =
      count.freq ?? facts.every ?? facts.loosePeriods[0]?.freq ?? (facts.context.has('loan') ? 'monthly' : undefined);
    facts.every ??= every;
    if (!every || every === 'continuously' || every !== facts.every) facts.leftOver.push(count);
    else {
      const perYear = PERIODS_PER_YEAR[every as Frequency];
      const unit = perYear === 12 ? `${count.value} months` : `${count.value}/${perYear}`;
      facts.terms.push({ ...count, value: count.value.dividedBy(perYear), unit });
    }
  }
  facts.ages = distinct(of('AGE'));
  for (const points of [facts.ages, distinct(of('YEAR'))]) {
    const [first, second] = points;
    const months = new Set(points.map(({ before }) => MONTH_NAMED.exec(before)?.[1]).filter(Boolean));
    if (months.size > 1) facts.leftOver.push(...points);
    else if (first && second && points.length === 2) facts.terms.push(span(first, second));
    else if (first?.kind === 'YEAR' && points.length > 2) facts.leftOver.push(...points);
  }
  // A lone age or year is background, unless it is a deadline that the stated term may not reach.
  const lone = [facts.ages, distinct(of('YEAR'))].flatMap((points) => (points.length === 1 ? points : []));
  const isBare = (point: Quantity): boolean =>
    point.kind === 'AGE' &&
    /(?<!retire |retiring |retirement |start |starting )\b(?:at|by|to|from|hit|reach) $/.test(point.before);
  facts.leftOver.push(
    ...lone.filter((point) => isBare(point) && !facts.terms.some((term) => /\bin $/.test(term.before))),
  );
}
