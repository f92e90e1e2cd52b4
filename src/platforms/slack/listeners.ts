import type {
  AnyMiddlewareArgs,
  App,
  BlockButtonAction,
  SlackActionMiddlewareArgs,
  SlackCommandMiddlewareArgs,
  SlackViewMiddlewareArgs,
  ViewSubmitAction,
  webApi,
} from '@slack/bolt';
import { fieldAtFault } from '../../bot/forms.js';
import { notice } from '../../bot/present.js';
import { Recent } from '../../bot/recent.js';
import type { Asker, Outcome, ReplyOutcome } from '../../bot/request.js';
import { MAIN_COMMAND } from '../../bot/route.js';
import { describeError } from '../../log.js';
import { clip } from '../fit.js';
import { within } from '../retry.js';
import { PHONE_TABLE_WIDTH, type Runtime } from '../runtime.js';
import { BAD_BOT_TOKEN, isTokenError } from './api.js';
import { unpackLine } from './button-value.js';
import { Delivery, type Destination } from './delivery.js';
import { renderForm } from './render.js';

const FORM_FIELDS = 8;
const HOUR_MS = 3_600_000;
/** The acknowledgement is due in three seconds, so a slow look-up gives way to the default locale. */
const LOCALE_WAIT_MS = 1000;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const FORM_FAILED = notice('I could not open the form', 'Please try again, or type the command: /help shows how.');

interface MessageEvent {
  channel: string;
  ts: string;
  user?: string;
  text?: string;
  thread_ts?: string;
  bot_id?: string;
  subtype?: string;
  edited?: unknown;
}

const asTyped = (text: string): string =>
  text.replace(/<@[A-Z\d]+(?:\|[^<>]*)?>[,:]?/g, ' ').replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity] ?? '');

/** Translates Slack's events into requests, the same for Socket Mode and HTTP. */
export class Listeners {
  private readonly delivery: Delivery;
  private readonly locales = new Recent<Promise<string | undefined>>(10_000, HOUR_MS);
  private readonly answered = new Recent<true>(10_000, HOUR_MS);

  constructor(
    private readonly client: webApi.WebClient,
    private readonly runtime: Runtime,
  ) {
    this.delivery = new Delivery(client, runtime);
  }

  attach(app: App): void {
    // One middleware instead of a listener for each kind: Bolt walks every listener's chain for every event.
    app.use(async (args) => this.receive(args));
    app.error(async (error) =>
      this.runtime.log.warn(describeError(error), 'Slack sent an event that could not be read'),
    );
  }

  private receive(args: AnyMiddlewareArgs): void {
    if ('command' in args) this.run('Slack command', this.command(args));
    else if ('action' in args)
      this.run('Slack click', this.click(args as SlackActionMiddlewareArgs<BlockButtonAction>));
    else if ('view' in args) this.run('Slack form', this.submit(args as SlackViewMiddlewareArgs<ViewSubmitAction>));
    else if ('event' in args) {
      const { event } = args;
      if (event.type === 'app_mention') this.run('Slack mention', this.message(event, event.ts));
      if (event.type === 'message' && event.channel_type === 'im')
        this.run('Slack message', this.message(event, undefined));
    }
  }

  private run(what: string, work: Promise<void>): void {
    this.runtime.track(
      what,
      work.catch((error: unknown) => {
        if (!isTokenError(error)) throw error;
        this.runtime.fail(BAD_BOT_TOKEN);
      }),
    );
  }

  private async askerOf(user: string): Promise<Asker> {
    let locale = this.locales.get(user);
    if (!locale) {
      const lookUp = this.client.users.info({ user, include_locale: true }).then(
        (info) => info.user?.locale,
        (error: unknown) => {
          if (isTokenError(error)) this.runtime.fail(BAD_BOT_TOKEN);
          else this.runtime.log.warn({ ...describeError(error), grant: 'users:read' }, 'Slack gave no locale');
          return undefined;
        },
      );
      locale = within(LOCALE_WAIT_MS, lookUp).catch(() => undefined);
      this.locales.set(user, locale);
      void lookUp.then(() => this.locales.set(user, lookUp));
    }
    return { platform: 'slack', user, locale: await locale, tableWidth: PHONE_TABLE_WIDTH, formFields: FORM_FIELDS };
  }

  private async show(outcome: Outcome, trigger: string, to: Destination): Promise<void> {
    if (outcome.kind === 'reply') return this.delivery.send(outcome, to);
    try {
      // A submitted form has no response_url of its own, so it carries the one that opened it.
      const metadata = JSON.stringify({ responseUrl: to.responseUrl, channel: to.channel, thread: to.thread });
      await this.client.views.open({ trigger_id: trigger, view: renderForm(outcome.form, metadata) });
    } catch (error) {
      await this.delivery.send(FORM_FAILED, to);
      throw error;
    }
  }

  private async command({ command, ack }: SlackCommandMiddlewareArgs): Promise<void> {
    const { bot } = this.runtime;
    const asker = await this.askerOf(command.user_id);
    // An operator may have given the command another name, to avoid a clash.
    const name = bot.commands.find((known) => `/${known.name}` === command.command)?.name ?? MAIN_COMMAND;
    const text = asTyped(command.text ?? '').trim();
    const bare =
      text === '' || name === MAIN_COMMAND
        ? bot.commands.find((known) => known.name === (text.toLowerCase() || name))
        : undefined;
    const outcome = bot.handle(
      bare && !bare.takesProse
        ? { kind: 'blank form', command: bare.name }
        : { kind: 'text', text: `/${name} ${text}` },
      asker,
    );
    // This acknowledgement shows the channel what was asked, above the answer.
    await (outcome.kind === 'reply' && !outcome.reply.isPrivate ? ack({ response_type: 'in_channel' }) : ack());
    await this.show(outcome, command.trigger_id, {
      user: command.user_id,
      channel: command.channel_id,
      responseUrl: command.response_url,
    });
  }

  private async click({ ack, body }: SlackActionMiddlewareArgs<BlockButtonAction>): Promise<void> {
    await ack();
    const [action] = body.actions;
    const request = { kind: 'click', id: action?.action_id ?? '', line: unpackLine(action?.value) } as const;
    await this.show(this.runtime.bot.handle(request, await this.askerOf(body.user.id)), body.trigger_id, {
      user: body.user.id,
      channel: body.channel?.id,
      responseUrl: body.response_url,
      thread: body.message?.thread_ts ?? body.container?.thread_ts,
      isOwnMessage: body.container?.is_ephemeral === true,
    });
  }

  private async submit({ ack, body, view }: SlackViewMiddlewareArgs<ViewSubmitAction>): Promise<void> {
    const values = Object.fromEntries(
      Object.entries(view.state.values).map(([name, inputs]) => [name, Object.values(inputs)[0]?.value ?? '']),
    );
    const outcome = this.runtime.bot.handle(
      { kind: 'submit', id: view.callback_id, values },
      await this.askerOf(body.user.id),
    ) as ReplyOutcome;
    const field = outcome.fault && fieldAtFault(outcome.fault.option, Object.keys(values));
    // An error in the acknowledgement keeps the form open, with everything that was typed.
    if (field)
      return ack({ response_action: 'errors', errors: { [field]: clip(outcome.reply.paragraphs[0] ?? '', 300) } });
    await ack();
    await this.delivery.send(outcome, {
      ...(JSON.parse(view.private_metadata || '{}') as Destination),
      user: body.user.id,
    });
  }

  private async message(event: MessageEvent, startsThread: string | undefined): Promise<void> {
    const { user, channel, ts, subtype } = event;
    const isFromPerson =
      !event.bot_id && user !== 'USLACKBOT' && (!subtype || subtype === 'thread_broadcast' || subtype === 'file_share');
    // Slack retries events, sometimes under a fresh id, but a message keeps its channel and time.
    if (!user || !isFromPerson || event.edited || this.answered.get(`${channel} ${ts}`)) return;
    this.answered.set(`${channel} ${ts}`, true);
    const outcome = this.runtime.bot.answer(asTyped(event.text ?? ''), await this.askerOf(user));
    await this.delivery.send(outcome, { user, channel, thread: event.thread_ts, startsThread });
  }
}
