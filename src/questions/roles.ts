import { Real } from '../finance/real.js';
import type { Facts, OneOff } from './facts.js';
import { roleFrom } from './pattern.js';
import { attachPeriods, type Periods } from './periods.js';
import type { Quantity, Scan } from './quantities.js';
import { distinct, placeTimes } from './times.js';
import { IN_ADDITION, JOINS_PLAN, LUMP_CUES, type LumpRole, RAISED, REGULAR_CUES } from './vocabulary/amounts.js';
import { ASKS } from './vocabulary/asks.js';
import { CONTEXT, PAYING, SAVING, SAVING_UP } from './vocabulary/context.js';
import {
  ASKED_OF,
  EFFECTIVE_AFTER,
  EFFECTIVE_BEFORE,
  ENDS_WITH_COMPOUNDING,
  NOMINAL_AFTER,
  PERCENT_CUES,
  SAVINGS_RATE,
  SIMPLE_AFTER,
} from './vocabulary/percents.js';
import { FUTURE_SUM, ONE_OFF_CUES, ONE_OFF_THEN_TIME, PAST_SUM, TIME_THEN_ONE_OFF } from './vocabulary/times.js';

/** Smaller than this, a number with no sign and no cue is more likely a count or a rate than money. */
const MIN_BARE_AMOUNT = Real.of(100);
const MIN_SALARY = Real.of(20_000);
/** From this percentage on, a "savings rate" may well be a share of pay. */
const MIN_SHARE_OF_PAY = Real.of(10);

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
  const held = slots[slot];
  if (!held) slots[slot] = quantity;
  else if (!held.value.equals(quantity.value) || IN_ADDITION.test(quantity.before)) facts.leftOver.push(quantity);
}

function placeRegular(amount: Quantity, freq: Facts['every'], facts: Facts): void {
  const role = roleFrom(REGULAR_CUES, amount);
  if (role === 'salary' && freq === 'annually' && !MIN_SALARY.exceeds(amount.value) && !facts.asks.has('needed'))
    return;
  facts.every ??= freq;
  const isLoan = facts.context.has('loan');
  if ((role === 'other' && facts.rates.length > 0) || role === 'salary' || facts.every !== freq)
    facts.leftOver.push(amount);
  else if (isLoan) fill(facts.amounts, role === 'extra' ? 'extra' : 'payment', amount, facts);
  else fill(facts.amounts, role === 'withdraw' ? 'withdraw' : 'deposit', amount, facts);
}

type WeakCue = Extract<LumpRole, 'present' | 'past' | 'held'> | undefined;

/** Whether an amount without a telling cue is where the money ends, given what is asked and already placed. */
function isTarget(
  amount: Quantity,
  cue: WeakCue,
  isAlone: boolean,
  { asks, context, amounts, rates, multiple }: Facts,
): boolean {
  const isOpen = !amounts.target && !multiple;
  const seeksRate = asks.has('rate') || rates.length === 0;
  const seeksPath = seeksRate || asks.has('time') || asks.has('enough');
  if (cue === 'past' || context.has('loan')) return cue !== 'past' && amounts.principal !== undefined && seeksPath;
  if (amounts.target?.value.equals(amount.value)) return true;
  if (amounts.principal) {
    const isLater =
      cue === undefined ||
      (cue === 'present' && (seeksRate || !/\b(?:now|today)\b/.test(amount.after))) ||
      (cue === 'held' && /\bnow\b/.test(amount.before));
    const isAboutLasting = asks.has('enough') && amounts.withdraw !== undefined;
    return isLater && !isAboutLasting && (seeksPath || asks.has('deposit'));
  }
  if (!isAlone || !isOpen) return false;
  if (asks.has('presentValue')) return true;
  if (amounts.deposit && seeksRate) return true;
  return cue === undefined && (asks.has('deposit') || (amounts.deposit !== undefined && seeksPath));
}

function placeUncued(amounts: [Quantity, WeakCue][], facts: Facts): void {
  const rank = (cue: WeakCue): number => (cue === 'past' ? 0 : cue === 'held' ? 1 : 2);
  for (const [amount, cue] of amounts.toSorted(([, a], [, b]) => rank(a) - rank(b))) {
    const regular = facts.amounts.deposit ?? facts.amounts.withdraw;
    // A plan with a regular amount is complete without a starting sum, so a later number needs a reason to be one.
    const isStray =
      regular && !cue && facts.order.indexOf(regular) < facts.order.indexOf(amount) && !JOINS_PLAN.test(amount.before);
    if (isTarget(amount, cue, amounts.length === 1, facts)) fill(facts.amounts, 'target', amount, facts);
    else if (isStray) facts.leftOver.push(amount);
    else fill(facts.amounts, 'principal', amount, facts);
  }
}

function placeAmounts(amounts: Quantity[], periods: Periods, facts: Facts): void {
  const uncued: [Quantity, WeakCue][] = [];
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
    if (role === 'salary' && !MIN_SALARY.exceeds(amount.value)) {
      // A salary is background, unless it is the thing that grows.
      if (RAISED.test(amount.after)) uncued.push([amount, 'held']);
      continue;
    }
    if (isRegular && (period || isMonthlyByName || isLoan)) {
      placeRegular(amount, period?.freq ?? facts.every ?? 'monthly', facts);
      facts.loosePeriods = facts.loosePeriods.filter((loose) => loose !== period);
    } else if (isRegular || role === 'other' || role === 'salary') facts.leftOver.push(amount);
    else if (role === 'target' && isLoan && !facts.amounts.principal && !facts.asks.has('time') && amounts.length === 1)
      uncued.push([amount, undefined]);
    else if (role === undefined && !amount.unit && MIN_BARE_AMOUNT.exceeds(amount.value)) facts.leftOver.push(amount);
    else if (role === undefined || role === 'present' || role === 'past' || role === 'held')
      uncued.push([amount, role]);
    else fill(facts.amounts, role === 'down' && !isLoan ? 'principal' : role, amount, facts);
  }
  placeUncued(uncued, facts);
}

/** "An APY of 5%" is an effective rate, but "what is the APY of 5% compounded daily?" asks for one. */
function isEffective({ before, after }: Quantity, hasAmounts: boolean, facts: Facts): boolean {
  if (EFFECTIVE_AFTER.test(after)) return true;
  if (NOMINAL_AFTER.test(after)) return false;
  const isAskedFor =
    !hasAmounts && !facts.asks.has('nominal') && (ASKED_OF.test(before) || ENDS_WITH_COMPOUNDING.test(after));
  return EFFECTIVE_BEFORE.test(before.replace(/PCT (?:FREQ )?\w+ $/, '')) && !isAskedFor;
}

function placePercents(percents: Quantity[], periods: Periods, facts: Facts, amounts: Quantity[]): void {
  const hasRegularAmount = amounts.some((amount) => periods.of.has(amount) || roleFrom(LUMP_CUES, amount) === 'flow');
  for (const quantity of percents) {
    const mayBeShareOfPay = SAVINGS_RATE.test(quantity.before) && !MIN_SHARE_OF_PAY.exceeds(quantity.value);
    const cued = mayBeShareOfPay ? 'other' : (roleFrom(PERCENT_CUES, quantity) ?? 'rate');
    const role = cued === 'raise' && !hasRegularAmount ? 'rate' : cued;
    const period = periods.of.get(quantity);
    const per = period === 'annually' ? undefined : period;
    if (role === 'rate' || role === 'loss') {
      facts.rates.push({
        quantity,
        percent: role === 'loss' ? quantity.value.abs().negated() : quantity.value,
        isEffective: isEffective(quantity, amounts.length > 0, facts),
        isSimple: SIMPLE_AFTER.test(quantity.after) || /\bsimple (?:interest )?(?:at |of )?$/.test(quantity.before),
        per,
      });
    } else if (role === 'other' || per) facts.leftOver.push(quantity);
    else fill(facts.percents, role, quantity, facts);
  }
}

/** "Save to pay off a debt" is not about a loan, and "the payment on 300k" is, though it never says so. */
function settleLoan(masked: string, amounts: Quantity[], periods: Periods, { asks, context }: Facts): void {
  const [only, ...more] = amounts.filter((amount) => roleFrom(LUMP_CUES, amount) !== 'down');
  const lumps = amounts.filter((amount) => !periods.of.has(amount));
  const isOneDebt = lumps.length === 1 && roleFrom(LUMP_CUES, lumps[0] as Quantity) !== 'target';
  if (SAVING_UP.test(masked)) context.delete('loan');
  else if (isOneDebt && PAYING.test(masked) && !SAVING.test(masked)) context.add('loan');
  else if (
    asks.has('payment') &&
    only &&
    more.length === 0 &&
    !periods.of.has(only) &&
    roleFrom(LUMP_CUES, only) !== 'target'
  ) {
    context.add('loan');
  }
}

/** Takes out the sums that move once, partway through: "add 2000 after 5 years". */
function takeOneOffs(quantities: readonly Quantity[], periods: Periods): OneOff[] {
  return quantities.flatMap((amount, index): OneOff[] => {
    const kind = amount.kind === 'AMT' && !periods.of.has(amount) && roleFrom(ONE_OFF_CUES, amount);
    const [previous, next] = [quantities[index - 1], quantities[index + 1]];
    if (!kind) return [];
    if (next?.kind === 'DUR' && ONE_OFF_THEN_TIME.test(amount.gap)) return [{ kind, amount, when: next }];
    const isLed = previous?.kind === 'DUR' && /\bafter $/.test(previous.before) && TIME_THEN_ONE_OFF.test(previous.gap);
    return isLed ? [{ kind, amount, when: previous }] : [];
  });
}

/** Stage three: gives every quantity a role from its context, or leaves it over. */
export function assignRoles({ masked, quantities }: Scan): Facts {
  const periods = attachPeriods(quantities);
  const oneOffs = takeOneOffs(quantities, periods);
  const taken = oneOffs.flatMap(({ amount, when }) => [amount, when]);
  const of = (kind: string): Quantity[] =>
    quantities.filter((quantity) => quantity.kind === kind && !taken.includes(quantity));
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
    oneOffs,
    every: undefined,
    compounding: periods.compounding,
    loosePeriods: periods.loose,
    unclearPeriods: periods.unclear,
    leftOver: [...of('NUM'), ...moreMultiples],
    order: quantities,
  };
  const isStream = of('AMT').length === 1 && of('AMT').every((amount) => periods.of.has(amount));
  if (facts.asks.has('valueToday') && !PAST_SUM.test(masked) && (isStream || FUTURE_SUM.test(masked)))
    facts.asks.add('presentValue');
  settleLoan(masked, of('AMT'), periods, facts);
  placePercents(of('PCT'), periods, facts, of('AMT'));
  placeAmounts(of('AMT'), periods, facts);
  placeTimes(of, masked, facts);
  return facts;
}
