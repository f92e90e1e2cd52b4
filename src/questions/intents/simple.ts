import { Draft } from '../draft.js';
import type { Facts } from '../facts.js';

export function simpleIntent(facts: Facts): Draft | undefined {
  const { amounts, asks, context } = facts;
  if (!context.has('simple')) return undefined;
  const draft = new Draft('simple', facts).amount('principal').rate().term();
  if (amounts.target || amounts.interest || facts.multiple || asks.has('time') || asks.has('presentValue')) {
    draft.doubt = 'For simple interest I work out only the interest and the final amount.';
  } else if (context.has('loan') && (asks.has('payment') || context.has('mortgage'))) {
    draft.doubt = 'A loan with payments can be flat-rate or amortized; /loan works out the second.';
  } else if (context.has('compound')) draft.doubt = 'It names both simple and compound interest; /compare shows both.';
  else draft.use(...facts.compounding);
  return draft.need('principal', 'rate', 'years');
}
