import type { Command, Redirect } from '../command.js';
import { FinanceError } from '../finance/error.js';
import { decimalPlaces } from '../input/currency.js';
import { InputError } from '../input/error.js';
import { joinLine } from '../input/line.js';
import { MAX_TEXT } from '../input/normalize.js';
import { type Defaults, readOptions, writeOptions } from '../input/options.js';
import type { Answer } from '../reply/answer.js';
import { Format } from '../reply/format.js';
import { type Call, route } from './route.js';

/** A line without `currency` means this one, unless the operator has set another. */
export const IMPLICIT_CURRENCY = 'USD';

export interface Solved {
  command: Command;
  answer: Answer;
  format: Format;
  /** The canonical line. */
  line: string;
  isPrivate: boolean;
  wasQuestion: boolean;
}

/** Why a call got no answer, with the call as far as it was understood. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly option: string | undefined,
    readonly call: Call | undefined,
    readonly wasQuestion = false,
  ) {
    super(message);
  }
}

function follow(redirect: Redirect, isPrivate: boolean, commands: readonly Command[], defaults: Defaults): Solved {
  const call = redirect.line === undefined ? undefined : route(redirect.line, commands);
  if (call && isPrivate && 'private' in call.command.options) call.pairs.push(['private', 'true']);
  if (!call || redirect.problem)
    throw new Refusal(redirect.problem?.message ?? '', redirect.problem?.option, call, true);
  try {
    const solved = solve(call, commands, defaults);
    solved.answer.assumptions.unshift(...redirect.notes);
    return { ...solved, isPrivate, wasQuestion: true };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.message, error.option, error.call, true) : error;
  }
}

/** Typed options in, an answer and its canonical line out. */
export function solve(call: Call, commands: readonly Command[], defaults: Defaults): Solved {
  const { command } = call;
  let format: Format | undefined;
  try {
    const { values, currency, notes } = readOptions(call.pairs, command.options, defaults);
    const isPrivate = values.private === true;
    format = Format.of(defaults.locale, currency, decimalPlaces(currency));
    const answer = command.run(values, { format, commands });
    if (!('headline' in answer)) return follow(answer, isPrivate, commands, defaults);

    const isImplicit = currency === IMPLICIT_CURRENCY && defaults.currency === IMPLICIT_CURRENCY;
    const stated = Object.assign({}, values, answer.assumed, {
      currency: isImplicit ? undefined : currency,
      private: isPrivate || undefined,
    });
    const line = joinLine(command.name, writeOptions(stated, command.options));
    if (line.length > MAX_TEXT) {
      throw new InputError('Written out in full, the command passes the limit of 2,000 characters.', 'changes');
    }
    answer.assumptions.unshift(...notes);
    return { command, answer, format, line, isPrivate, wasQuestion: false };
  } catch (error) {
    if (error instanceof InputError) throw new Refusal(error.message, error.option, call);
    if (error instanceof FinanceError)
      throw new Refusal(format ? error.explain(format) : error.message, error.option, call);
    throw error;
  }
}
