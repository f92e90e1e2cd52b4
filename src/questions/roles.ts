import { type Frequency, PERIODS_PER_YEAR } from '../finance/frequency.js';
import { Real } from '../finance/real.js';
import type { AmountSlot, Facts } from './facts.js';
import { roleFrom } from './pattern.js';
import { attachPeriods, type Periods } from './periods.js';
import type { Quantity, Scan } from './quantities.js';
import { ASKS } from './vocabulary/asks.js';
import {
  CONTEXT,
  EFFECTIVE_AFTER,
  EFFECTIVE_BEFORE,
  LUMP_CUES,
  type LumpRole,
  PERCENT_CUES,
  REGULAR_CUES,
  SIMPLE_AFTER,
} from './vocabulary/cues.js';

/** Smaller than this, a number with no sign and no cue is more likely a count or a rate than money. */
const MIN_BARE_AMOUNT = Real.of(100);
const MIN_SALARY = Real.of(20_000);

function matching<Name extends string>(patterns: Record<Name, RegExp>, masked: string): Set<Name> {
  return new Set((Object.keys(patterns) as Name[]).filter((name) => patterns[name].test(masked)));
}

/** A slot takes one value. The same value again restates it; another is left over. */
function fill<Slot extends string>(
  slots: Partial<Record<Slot, Quantity>>,
  slot: Slot,
  quantity: Quantity,
  facts: Facts,
): void {
  slots[slot] ??= quantity;
  if (!slots[slot].value.equals(quantity.value)) facts.leftOver.push(quantity);
}

function placeRegular(amount: Quantity, freq: Facts['every'], facts: Facts): void {
  const role = roleFrom(REGULAR_CUES, amount);
  if (role === 'salary' && freq === 'annually' && !MIN_SALARY.exceeds(amount.value) && !facts.asks.has('needed'))
    return;
  facts.every ??= freq;
  const isLoan = facts.context.has('loan');
  if (role === 'other' || role === 'salary' || facts.every !== freq) facts.leftOver.push(amount);
  else if (isLoan) fill(facts.amounts, role === 'extra' ? 'extra' : 'payment', amount, facts);
  else fill(facts.amounts, role === 'withdraw' ? 'withdraw' : 'deposit', amount, facts);
}

/** An amount with no telling cue takes the slot that the question leaves open. */
function placeUncued(amounts: [Quantity, LumpRole | undefined][], facts: Facts): void {
  const { asks, context, amounts: slots } = facts;
  const hasPast = amounts.some(([, role]) => role === 'past') || slots.principal !== undefined;
  const seeksStart = (asks.has('presentValue') || asks.has('deposit')) && !context.has('loan');
  const seeksPath = asks.has('time') || asks.has('rate') || asks.has('enough') || facts.rates.length === 0;
  const byTime = [...amounts].sort(([, a], [, b]) => Number(b === 'past') - Number(a === 'past'));
  for (const [amount, role] of byTime) {
    const isOnlyAmount = amounts.length === 1 && !slots.principal && !slots.target && !facts.multiple;
    let slot: AmountSlot = 'principal';
    if (role === 'present' && hasPast && asks.has('rate')) slot = 'target';
    else if (
      role === undefined &&
      slots.principal &&
      !slots.principal.value.equals(amount.value) &&
      (seeksPath || seeksStart)
    )
      slot = 'target';
    else if (isOnlyAmount && seeksStart && role !== 'past' && (role === undefined || asks.has('presentValue')))
      slot = 'target';
    else if (isOnlyAmount && role === undefined && slots.deposit && (asks.has('time') || asks.has('rate')))
      slot = 'target';
    else if (role === undefined && slots.target?.value.equals(amount.value)) slot = 'target';
    fill(slots, slot, amount, facts);
  }
}

function placeAmounts(amounts: Quantity[], periods: Periods, facts: Facts): void {
  const uncued: [Quantity, LumpRole | undefined][] = [];
  const isLoan = facts.context.has('loan');
  for (const amount of amounts.filter((quantity) => periods.of.has(quantity)))
    placeRegular(amount, periods.of.get(amount), facts);
  for (const amount of amounts.filter((quantity) => !periods.of.has(quantity))) {
    const role = roleFrom(LUMP_CUES, amount);
    const isRegular =
      role === 'flow' || (role === 'payment' && !isLoan) || (isLoan && /\b(?:pay|paying|afford) $/.test(amount.before));
    const period = facts.loosePeriods.find((loose) => !/^ (?:[a-z]+ )?(?:rate|return|interest)\b/.test(loose.after));
    const isMonthlyByName = /\b(?:sip|rd|recurring deposit)\b/.test(
      `${amount.before.slice(-24)}${amount.after.slice(0, 20)}`,
    );
    if (role === 'salary' && !MIN_SALARY.exceeds(amount.value)) continue;
    if (isRegular && (period || isMonthlyByName || isLoan)) {
      placeRegular(amount, period?.freq ?? facts.every ?? 'monthly', facts);
      facts.loosePeriods = facts.loosePeriods.filter((loose) => loose !== period);
    } else if (isRegular || role === 'other' || role === 'salary') facts.leftOver.push(amount);
    else if (role === 'target' && isLoan && !facts.amounts.principal && !facts.asks.has('time') && amounts.length === 1)
      uncued.push([amount, undefined]);
    else if (role === undefined && !amount.unit && MIN_BARE_AMOUNT.exceeds(amount.value)) facts.leftOver.push(amount);
    else if (role === undefined || role === 'present' || role === 'past') uncued.push([amount, role]);
    else fill(facts.amounts, role, amount, facts);
  }
  placeUncued(uncued, facts);
}

function placePercents(percents: Quantity[], periods: Periods, facts: Facts, hasRegularAmount: boolean): void {
  for (const quantity of percents) {
    const cued = roleFrom(PERCENT_CUES, quantity) ?? 'rate';
    const role = cued === 'raise' && !hasRegularAmount ? 'rate' : cued;
    const period = periods.of.get(quantity);
    const per = period === 'annually' ? undefined : period;
    if (role === 'rate' || role === 'loss') {
      facts.rates.push({
        quantity,
        percent: role === 'loss' ? quantity.value.abs().negated() : quantity.value,
        isEffective:
          EFFECTIVE_AFTER.test(quantity.after) ||
          (EFFECTIVE_BEFORE.test(quantity.before.replace(/PCT (?:FREQ )?\w+ $/, '')) &&
            !/\b(?:what|what's|find|the|calculate)\b.* (?:of|at) (?:an? )?$/.test(
              periods.compounding.length > 0 || per ? quantity.before : '',
            )),
        isSimple: SIMPLE_AFTER.test(quantity.after) || /\bsimple (?:interest )?(?:at |of )?$/.test(quantity.before),
        per,
      });
    } else if (role === 'other' || per) facts.leftOver.push(quantity);
    else fill(facts.percents, role, quantity, facts);
  }
}

const span = (from: Quantity, to: Quantity): Quantity => {
  const value = to.value.minus(from.value);
  return { ...to, kind: 'DUR', value, unit: value.toString(), before: '', source: `${from.source} to ${to.source}` };
};

function distinct(quantities: Quantity[]): Quantity[] {
  return quantities
    .filter((quantity, index) => quantities.findIndex((other) => other.value.equals(quantity.value)) === index)
    .sort((a, b) => a.value.compare(b.value));
}

function placeTimes(of: (kind: string) => Quantity[], facts: Facts): void {
  facts.terms = of('DUR');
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
    if (first && second && points.length === 2) facts.terms.push(span(first, second));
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

/** Stage three: gives every quantity a role from its context, or leaves it over. */
export function assignRoles({ masked, quantities }: Scan): Facts {
  const of = (kind: string): Quantity[] => quantities.filter((quantity) => quantity.kind === kind);
  const periods = attachPeriods(quantities);
  const [multiple, ...moreMultiples] = distinct(of('MULT'));
  const facts: Facts = {
    asks: matching(ASKS, masked),
    context: matching(CONTEXT, masked),
    amounts: {},
    percents: {},
    rates: [],
    terms: [],
    ages: [],
    multiple,
    every: undefined,
    compounding: periods.compounding,
    loosePeriods: periods.loose,
    unclearPeriods: periods.unclear,
    leftOver: [...of('NUM'), ...moreMultiples],
    order: quantities,
  };
  const isSaving =
    /\b(?:save|saving|savings|invest\w*|sinking fund)\b/.test(masked) &&
    (facts.asks.has('deposit') || /\b(?:save|saving|invest\w*) (?:\w+ )?AMT FREQ/.test(masked));
  if (isSaving) facts.context.delete('loan');
  else if (
    facts.asks.has('payment') &&
    !/\bAMT\b.*\bAMT\b/.test(masked) &&
    !of('AMT').some((amount) => roleFrom(LUMP_CUES, amount) === 'target' || periods.of.has(amount))
  )
    facts.context.add('loan');
  placePercents(
    of('PCT'),
    periods,
    facts,
    of('AMT').some((amount) => periods.of.has(amount)),
  );
  placeAmounts(of('AMT'), periods, facts);
  placeTimes(of, facts);
  return facts;
}
