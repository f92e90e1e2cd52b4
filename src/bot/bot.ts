import type { Command } from '../command.js';
import { FinanceError } from '../finance/error.js';
import { InputError } from '../input/error.js';
import { joinLine, trimValue } from '../input/line.js';
import { MAX_TEXT, normalize } from '../input/normalize.js';
import type { Defaults } from '../input/options.js';
import { describeError, type Log } from '../log.js';
import { readActionId } from './action-id.js';
import { answerOutcome, BUTTONS } from './buttons.js';
import { formFor, submittedLine } from './forms.js';
import { notice, refusalOutcome } from './present.js';
import { RateLimit } from './rate-limit.js';
import type { Asker, Outcome, ReplyOutcome, Request, Suggestion } from './request.js';
import { type Call, commandNamed, route } from './route.js';
import { IMPLICIT_CURRENCY, Refusal, solve } from './solve.js';
import { suggest } from './suggest.js';

export interface BotSettings extends Defaults {
  rateLimit: number;
}

/** What is known about a request so far, for the log and for quoting it back. */
interface Trace {
  command?: string;
  typed: string;
}

const STALE_BUTTON = notice(
  'That button no longer works',
  'I cannot read the command behind it. Please run the command again.',
);

/** Turns any request into an outcome. It is the one error boundary: nothing thrown below it reaches a platform. */
export class Bot {
  private readonly rateLimit: RateLimit;

  constructor(
    readonly commands: readonly Command[],
    private readonly settings: BotSettings,
    private readonly log: Log,
  ) {
    this.rateLimit = new RateLimit(settings.rateLimit);
  }

  handle(request: Request, asker: Asker): Outcome {
    const started = performance.now();
    const defaults = this.defaultsFor(asker);
    const trace: Trace = { typed: this.typedText(request) };
    const wait = asker.user === undefined ? 0 : this.rateLimit.take(`${asker.platform} ${asker.user}`);
    let outcome: Outcome;
    let result = wait > 0 ? 'limited' : 'answered';
    try {
      outcome =
        wait > 0
          ? notice(
              'One moment, please',
              `That is more than ${this.settings.rateLimit} requests in a minute. Try again in ${wait} s.`,
              trace.typed,
            )
          : this.dispatch(request, asker, defaults, trace);
    } catch (error) {
      const isInput = error instanceof InputError || error instanceof FinanceError;
      const refusal = isInput ? new Refusal(error.message, error.option, undefined) : error;
      result = refusal instanceof Refusal ? 'refused' : 'failed';
      if (refusal instanceof Refusal)
        outcome = refusalOutcome(refusal, trace.typed, (line) => this.works(line, defaults));
      else {
        this.log.error(describeError(error), 'request failed');
        outcome = notice(
          'Something went wrong',
          'The fault is mine, and it has been logged. I give no figure rather than a wrong one.',
          trace.typed,
        );
      }
    }
    const durationMs = Math.round((performance.now() - started) * 100) / 100;
    this.log.info(
      { platform: asker.platform, request: request.kind, command: trace.command, outcome: result, durationMs },
      'request',
    );
    return outcome;
  }

  /** Text never opens a form. */
  answer(text: string, asker: Asker): ReplyOutcome {
    return this.handle({ kind: 'text', text }, asker) as ReplyOutcome;
  }

  suggest(command: string, option: string, typed: Record<string, string>, asker: Asker): Suggestion[] {
    const declared = this.commands.find(({ name }) => name === command);
    return declared ? suggest(declared, option, typed, this.defaultsFor(asker)) : [];
  }

  private defaultsFor({ locale }: Asker): Defaults {
    const isUsable = locale !== undefined && /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/.test(locale);
    return { locale: isUsable ? locale : this.settings.locale, currency: this.settings.currency };
  }

  private typedText(request: Request): string {
    if (request.kind === 'text') return request.text.trim();
    if (request.kind === 'options') return joinLine(request.command, request.pairs);
    if (request.kind !== 'submit') return '';
    const command = this.commands.find(({ name }) => name === readActionId(request.id)?.args[0]);
    return command ? submittedLine(command, request.values) : '';
  }

  private works(line: string, defaults: Defaults): boolean {
    try {
      return Boolean(solve(route(line, this.commands), this.commands, defaults));
    } catch {
      return false;
    }
  }

  private dispatch(request: Request, asker: Asker, defaults: Defaults, trace: Trace): Outcome {
    if (request.kind === 'click') return this.click(request.id, request.line, asker, defaults, trace);
    if (request.kind === 'blank form') {
      trace.command = request.command;
      return {
        kind: 'form',
        form: formFor({ command: commandNamed(request.command, this.commands), pairs: [] }, asker.formFields, 'public'),
      };
    }
    if (trace.typed.length > MAX_TEXT) throw new InputError('That is longer than the limit of 2,000 characters.');
    // The character that was lost may have been a currency's sign.
    if (trace.typed.includes('\ufffd'))
      throw new InputError('A character was lost to the text’s encoding. Save it as UTF-8.');
    if (request.kind === 'submit' && trace.typed === '') return STALE_BUTTON;

    const call: Call =
      request.kind === 'options'
        ? {
            command: commandNamed(request.command, this.commands),
            pairs: request.pairs.map(([key, value]) => [key, trimValue(normalize(value))]),
          }
        : route(normalize(trace.typed) || '/help', this.commands);
    trace.command = call.command.name;
    const isPrivateForm = request.kind === 'submit' && readActionId(request.id)?.args[1] !== 'public';
    if (isPrivateForm) call.pairs = [...call.pairs.filter(([key]) => key !== 'private'), ['private', 'true']];
    return answerOutcome(solve(call, this.commands, defaults), asker);
  }

  private click(id: string, line: string | undefined, asker: Asker, defaults: Defaults, trace: Trace): Outcome {
    const { action, args = [] } = readActionId(id) ?? {};
    const button = BUTTONS.find((declared) => declared.action === action);
    if (!button || !line || line.length > MAX_TEXT) return STALE_BUTTON;
    trace.typed = line;
    const call = route(normalize(line), this.commands);
    trace.command = `${call.command.name} ${button.action}`;
    if (!button.show)
      return call.command.takesProse
        ? STALE_BUTTON
        : { kind: 'form', form: formFor(call, asker.formFields, 'private') };
    // The operator may have changed the default currency since the answer was given.
    if (!call.pairs.some(([key]) => key === 'currency')) call.pairs.push(['currency', IMPLICIT_CURRENCY]);
    const solved = solve(call, this.commands, defaults);
    return button.isOffered(solved) ? button.show(solved, asker, args) : STALE_BUTTON;
  }
}
