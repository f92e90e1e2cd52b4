import { Real } from '../../finance/real.js';
import { amountText, Draft } from '../draft.js';
import type { Facts } from '../facts.js';

const UNKNOWNS = ['principal', 'rate', 'years', 'payment'];

/** A price less its down payment is the sum borrowed. */
function deductDownPayment(draft: Draft): void {
  const { amounts, percents } = draft.facts;
  const price = amounts.principal;
  const down = amounts.down ?? percents.down;
  if (!price || !down) return;
  const isTheLoan =
    /^ (?:loan|mortgage)\b/.test(price.after) || /\b(?:borrow\w*|loan(?: of)?|mortgage(?: of)?) $/.test(price.before);
  const paid = amounts.down ? down.value : price.value.times(down.value).dividedBy(100);
  if (isTheLoan || price.value.minus(paid).compare(Real.ZERO) <= 0) return;
  draft.set('principal', amountText(price.value.minus(paid), price.unit), down);
  draft.notes.push('The sum borrowed is the price less the down payment.');
}

export function loanIntent(facts: Facts): Draft | undefined {
  const { amounts, asks, context, compounding, loosePeriods } = facts;
  if (!context.has('loan')) return undefined;
  const paysRegularly = amounts.payment ?? amounts.extra ?? facts.every;
  const hintsAtInstalments = context.has('instalments') || loosePeriods.some(({ freq }) => freq !== 'annually');
  const isOneSum =
    !paysRegularly &&
    (context.has('oneSum')
      ? !asks.has('payment')
      : !hintsAtInstalments &&
        (compounding.length > 0 ||
          context.has('compound') ||
          amounts.target !== undefined ||
          facts.multiple !== undefined));
  if (isOneSum && (amounts.target || amounts.interest || facts.multiple)) return undefined;

  const draft = new Draft('loan', facts).amount('principal').rate().term();
  if (asks.has('borrowed') && amounts.principal) draft.doubt = 'It asks what was borrowed, but seems to give it.';
  if (isOneSum) return draft.compounding('annually').set('repay', 'end').need('principal', 'rate', 'years');

  const named = loosePeriods
    .filter(({ after }) => !/^ (?:[a-z]+ )?(?:rate|interest)\b/.test(after))
    .map(({ freq }) => freq);
  const every = facts.every ?? named[0];
  draft.amount('payment').amount('extra').amount('fee').percent('fee').set('every', every);
  draft.compounding(context.has('canadian') && context.has('mortgage') ? 'semiannually' : undefined);
  if (context.has('start')) draft.set('timing', 'start');
  deductDownPayment(draft);

  const open = UNKNOWNS.filter((option) => !draft.values.has(option));
  const asked =
    asks.has('time') && !amounts.extra ? 'years' : asks.has('rate') && !draft.values.has('rate') ? 'rate' : undefined;
  if (open.length > 1)
    draft.need(...open.filter((option) => option !== (asked ?? (amounts.payment ? open[0] : 'payment'))));
  if (asked && !open.includes(asked)) draft.doubt = 'It asks how long, but also gives a term.';
  if (named.some((freq) => freq !== every)) draft.doubt = 'It names more than one payment period.';
  if (asks.has('balance') && !asks.has('payment'))
    draft.doubt = 'For what is owed partway, give the whole loan and open its Schedule.';
  return draft;
}
