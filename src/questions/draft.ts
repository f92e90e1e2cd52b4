import type { Compounding } from '../finance/frequency.js';
import type { Real } from '../finance/real.js';
import { joinLine } from '../input/line.js';
import { writeNumber } from '../input/number.js';
import type { AmountSlot, Facts, PercentSlot, QuotedRate } from './facts.js';
import type { Quantity } from './quantities.js';
import { LATER_PHASE } from './vocabulary/times.js';

const PER: Partial<Record<Compounding, string>> = {
  semiannually: 'a half-year',
  quarterly: 'a quarter',
  monthly: 'a month',
  semimonthly: 'a half-month',
  biweekly: 'a fortnight',
  weekly: 'a week',
  daily: 'a day',
};

export const percentText = (percent: Real): string => `${writeNumber(percent, 'measure')}%`;

export function rateText({ percent, isEffective, per }: QuotedRate): string {
  return `${percentText(percent)}${per ? ` ${PER[per]}` : isEffective ? ' APY' : ''}`;
}

export function amountText(value: Real, mark: string | undefined): string {
  const figure = writeNumber(value, 'amount');
  if (!mark) return figure;
  return /^[a-z]{3,}$/.test(mark) ? `${figure} ${mark}` : `${mark}${figure}`;
}

/** A command line being filled in. It remembers which quantities it has used, so that none is dropped silently. */
export class Draft {
  readonly values = new Map<string, string>();
  readonly missing: string[] = [];
  readonly notes: string[] = [];
  /** Why the question cannot be answered as it stands. */
  doubt: string | undefined;
  private readonly used = new Set<Quantity>();

  constructor(
    readonly command: string,
    readonly facts: Facts,
  ) {}

  get line(): string {
    return joinLine(this.command, [...this.values]);
  }

  set(option: string, value: string | undefined, ...from: (Quantity | undefined)[]): this {
    if (value !== undefined) this.values.set(option, value);
    return this.use(...from);
  }

  use(...quantities: (Quantity | undefined)[]): this {
    for (const quantity of quantities) if (quantity) this.used.add(quantity);
    return this;
  }

  amount(slot: AmountSlot, option: string = slot): this {
    const quantity = this.facts.amounts[slot];
    return this.set(option, quantity && amountText(quantity.value, quantity.unit), quantity);
  }

  percent(slot: PercentSlot, option: string = slot): this {
    const quantity = this.facts.percents[slot];
    return this.set(option, quantity && percentText(quantity.value), quantity);
  }

  /** The first rate; the same rate again only restates it. */
  rate(): this {
    const [first] = this.facts.rates;
    const same = this.facts.rates.filter((rate) => first && rateText(rate) === rateText(first));
    return this.set('rate', first && rateText(first), ...same.map(({ quantity }) => quantity));
  }

  /** The first term; the same term again only restates it. */
  term(): this {
    const [first] = this.facts.terms;
    return this.set(
      'years',
      first?.unit,
      ...this.facts.terms.filter(
        (term) => term === first || (first?.value.equals(term.value) && !LATER_PHASE.test(term.before)),
      ),
    );
  }

  /** The compounding that is named, else that of a rate per period, else `fallback`. */
  compounding(fallback: Compounding | undefined): this {
    const { compounding, rates } = this.facts;
    const freq = compounding[0]?.freq ?? rates[0]?.per ?? fallback;
    return this.set('freq', freq, ...compounding.filter((period) => period.freq === freq));
  }

  /** Notes as missing each of these options that has no value. */
  need(...options: string[]): this {
    this.missing.push(...options.filter((option) => !this.values.has(option)));
    return this;
  }

  unused(): Quantity[] {
    const { amounts, percents, rates, terms, multiple, compounding, oneOffs, leftOver } = this.facts;
    const placed = [
      ...Object.values(amounts),
      ...Object.values(percents),
      ...rates.map(({ quantity }) => quantity),
      ...terms,
      ...oneOffs.map(({ amount }) => amount),
      multiple,
      ...compounding,
    ];
    return [...leftOver, ...placed].filter(
      (quantity): quantity is Quantity => quantity !== undefined && !this.used.has(quantity),
    );
  }
}
