import { Real } from '../../finance/real.js';
import { amountText, Draft } from '../draft.js';
import type { Facts } from '../facts.js';

function setTarget(draft: Draft): void {
  const { amounts, multiple, asks } = draft.facts;
  const { principal, interest, target } = amounts;
  if (target) {
    draft.amount('target');
    if (multiple && principal?.value.times(multiple.value).equals(target.value)) draft.use(multiple);
  } else if (multiple) draft.set('target', `${multiple.value}x`, multiple);
  else if (interest && principal && !amounts.deposit && !amounts.withdraw) {
    draft.set('target', amountText(principal.value.plus(interest.value), principal.unit), interest);
  } else if (amounts.withdraw || asks.has('withdrawal')) draft.set('target', '0');
}

/** Something other than the final balance is asked for. */
export function goalIntent(facts: Facts): Draft | undefined {
  const { amounts, asks, context, multiple } = facts;
  // A stream of payments that is valued today is a stream of withdrawals.
  if (asks.has('presentValue') && amounts.deposit && !amounts.target && !amounts.principal) {
    [amounts.withdraw, amounts.deposit] = [amounts.deposit, undefined];
  }
  const hasRate = facts.rates.length > 0;
  const hasTerm = facts.terms.length > 0;
  const hasTarget = Boolean(amounts.target ?? multiple ?? amounts.interest);
  const asksWhatItTakes = (asks.has('needed') && !asks.has('endBalance')) || asks.has('time');
  const seeksStart = !amounts.principal && (asks.has('presentValue') || (Boolean(amounts.withdraw) && asksWhatItTakes));
  const seeksAmount = asks.has('withdrawal') && !amounts.withdraw;
  const seeksOther =
    (asks.has('time') && !hasTerm) || (asks.has('rate') && !hasRate) || (asks.has('deposit') && !amounts.deposit);
  if (!hasTarget && !seeksStart && !seeksAmount && !seeksOther) return undefined;
  if (
    amounts.target &&
    hasRate &&
    hasTerm &&
    asks.has('enough') &&
    !asks.has('deposit') &&
    (amounts.principal || amounts.deposit)
  )
    return undefined;

  const draft = new Draft('goal', facts);
  setTarget(draft);
  draft.amount('principal').rate().term().amount('deposit').amount('withdraw');
  const asked = facts.loosePeriods.filter(
    ({ after }) => !/^ (?:[a-z]+ )?(?:rate|returns?|growth|interest|yield)\b/.test(after),
  );
  let every = facts.every;

  if (!hasRate || !hasTerm) {
    const wantsRate = asks.has('rate') && !hasRate;
    const wantsTime = asks.has('time') && !hasTerm;
    const wantsAmount =
      asks.has('deposit') || asks.has('presentValue') || seeksAmount || (seeksStart && !wantsRate && !wantsTime);
    if (wantsAmount && !wantsRate && !wantsTime) draft.need('rate', 'years');
    else if (!hasRate && !hasTerm) draft.need(wantsRate ? 'years' : 'rate');
    else if ((asks.has('time') && hasTerm) || (asks.has('rate') && hasRate && !wantsTime)) draft.need('rate', 'years');
    if (!multiple && !amounts.principal && !amounts.deposit && !wantsAmount) draft.need('principal');
    const other = asked.find(({ freq }) => freq !== 'annually' && freq !== every);
    if (other && draft.missing.length === 0) draft.doubt = `It is not clear what “${other.source}” refers to.`;
  } else if (asks.has('time')) draft.doubt = 'It asks how long, but also gives a term.';
  else if (asks.has('deposit') && amounts.deposit && !amounts.principal && !asks.has('presentValue')) {
    draft.doubt = 'It asks for a deposit, but also gives one.';
  } else if (!every && !asks.has('presentValue') && (asked.length > 0 || seeksAmount || amounts.principal)) {
    every = asked.at(-1)?.freq;
    if (!amounts.principal) draft.set('principal', seeksAmount ? undefined : Real.ZERO.toString()).need('principal');
    if (!every && (asks.has('deposit') || seeksAmount)) every = 'monthly';
    if (!every) draft.doubt = 'It gives a start, a target, a rate and a term, so it is not clear what to work out.';
    if (new Set(asked.map(({ freq }) => freq)).size > 1)
      draft.doubt = 'It names more than one period for the deposits.';
  } else if (!every && !asks.has('presentValue') && !asks.has('needed') && !asks.has('deposit')) {
    draft.doubt = 'It is not clear whether the amount is the start or the target.';
  } else if (!every && (asks.has('presentValue') || (facts.compounding.length > 0 && !context.has('saving'))))
    draft.set('deposit', '0');

  draft.compounding(every ?? 'annually').set('every', every);
  if (every && context.has('start')) draft.set('timing', 'start');
  return draft.need('target');
}
