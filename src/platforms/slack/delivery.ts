import { setTimeout as sleep } from 'node:timers/promises';
import type { webApi } from '@slack/bolt';
import { Agent } from 'undici';
import type { ReplyOutcome } from '../../bot/request.js';
import { describeError } from '../../log.js';
import { type Reply, replyOf } from '../../reply/reply.js';
import { type Runtime, TIMEOUT_MS } from '../runtime.js';
import { isTokenError, slackErrorOf } from './api.js';
import { chartBlock } from './chart-block.js';
import { renderMessage, type SlackMessage, subcommandWriter } from './render.js';

/** Where an answer goes. */
export interface Destination {
  user: string;
  channel: string | undefined;
  responseUrl?: string;
  /** The thread that the asker is looking at. */
  thread?: string;
  /** The message under which a public answer starts a thread. */
  startsThread?: string;
  /** The clicked message is private, and may be replaced. */
  isOwnMessage?: boolean;
}

const MAX_RETRY_WAIT_MS = 5000;

/** Gets a reply to its reader: with its chart if Slack takes it, else without, else by another road. */
export class Delivery {
  private readonly forSlack: (text: string) => string;
  // Bolt's own respond() has no time-out, drops Retry-After, and is absent after a form.
  private readonly agent = new Agent({
    connectTimeout: TIMEOUT_MS,
    headersTimeout: TIMEOUT_MS,
    bodyTimeout: TIMEOUT_MS,
  });

  constructor(
    private readonly client: webApi.WebClient,
    private readonly runtime: Runtime,
  ) {
    this.forSlack = subcommandWriter(runtime.bot.commands.map(({ name }) => name));
  }

  async send({ reply, file, turnsPage }: ReplyOutcome, to: Destination): Promise<void> {
    const shown = file ? await this.sendFile(file, reply, to) : reply;
    const chart = chartBlock(shown.chart, this.runtime.charts);
    const full = renderMessage(shown, chart, this.forSlack);
    // Slack refuses a whole message when it cannot fetch its image.
    const versions = chart ? [full, { ...full, blocks: full.blocks.filter((block) => block !== chart) }] : [full];
    if (to.responseUrl) {
      const envelope = {
        response_type: shown.isPrivate ? 'ephemeral' : 'in_channel',
        replace_original: turnsPage === true && to.isOwnMessage === true,
        thread_ts: to.thread,
      };
      if (
        await this.respond(
          to.responseUrl,
          versions.map((version) => Object.assign({}, version, envelope)),
        )
      )
        return;
    }
    await this.post(to.responseUrl ? versions.slice(-1) : versions, shown.isPrivate, to);
  }

  /** Stays within the five posts that a response_url allows. */
  private async respond(url: string, versions: object[]): Promise<boolean> {
    const { origin, pathname, search } = new URL(url);
    let retries = 2;
    for (let index = 0; index < versions.length; ) {
      try {
        const { statusCode, headers, body } = await this.agent.request({
          origin,
          path: pathname + search,
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(versions[index]),
        });
        await body.dump();
        if (statusCode < 300) return true;
        this.runtime.log.warn({ status: statusCode }, 'Slack refused a response');
        const isPassing =
          statusCode === 429 || statusCode > 500 || (statusCode === 500 && index === versions.length - 1);
        if (isPassing && retries-- > 0)
          await sleep(Math.min(1000 * Number(headers['retry-after'] ?? 0.3) || 0, MAX_RETRY_WAIT_MS));
        else index++;
      } catch (error) {
        this.runtime.log.warn(describeError(error), 'Slack’s response_url did not answer');
        return false;
      }
    }
    return false;
  }

  private async post(versions: SlackMessage[], isPrivate: boolean, to: Destination): Promise<void> {
    const { chat } = this.client;
    const { channel, user, thread } = to;
    for (const message of channel ? versions : []) {
      try {
        // A private message in a thread that does not exist yet would be invisible.
        if (isPrivate && !channel?.startsWith('D'))
          await chat.postEphemeral({ ...message, channel: channel as string, user, thread_ts: thread });
        else
          await chat.postMessage({
            ...message,
            channel: channel as string,
            thread_ts: thread ?? to.startsThread,
            unfurl_links: false,
          });
        return;
      } catch (error) {
        if (isTokenError(error) || slackErrorOf(error) === undefined) throw error;
        this.warnRefused(error, 'chat:write, and membership of the channel');
        if (!/blocks/.test(slackErrorOf(error) ?? '')) break;
      }
    }
    await chat.postMessage({ ...(versions.at(-1) as SlackMessage), channel: await this.directChannel(user) });
  }

  /** By DM, because sharing a file in a channel needs membership and cannot be private. */
  private async sendFile(file: { name: string; text: string }, reply: Reply, { user }: Destination): Promise<Reply> {
    try {
      const channel_id = await this.directChannel(user);
      await this.client.files.uploadV2({ channel_id, filename: file.name, title: reply.headline, content: file.text });
      return { ...reply, paragraphs: [...reply.paragraphs, 'I have sent you the file in a direct message.'] };
    } catch (error) {
      if (isTokenError(error)) throw error;
      this.warnRefused(error, 'files:write and im:write');
      const advice = 'Slack did not take it. Try again, or ask an admin to grant this app files:write and im:write.';
      return replyOf('error', 'I could not send the file', { paragraphs: [advice] });
    }
  }

  private async directChannel(user: string): Promise<string> {
    return (await this.client.conversations.open({ users: user })).channel?.id ?? user;
  }

  private warnRefused(error: unknown, grant: string): void {
    const isAboutAccess = /scope|channel|restricted/.test(slackErrorOf(error) ?? '');
    this.runtime.log.warn(
      { ...describeError(error), grant: isAboutAccess ? grant : undefined },
      'Slack refused a message',
    );
  }
}
