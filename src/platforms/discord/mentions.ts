import { type Message, PermissionFlagsBits, type RawFile, type REST, Routes } from 'discord.js';
import { describeError } from '../../log.js';
import type { Reply } from '../../reply/reply.js';
import type { Runtime } from '../runtime.js';
import { askerOf } from './interactions.js';
import { CHART_FILE, chartUrl, type Payload, renderMessage, renderText } from './render.js';
import { statusOf } from './rest.js';

type Permission = keyof typeof PermissionFlagsBits;

interface Outgoing {
  body: Payload & { attachments?: unknown[] };
  files?: RawFile[];
}

/** A reply to one of the bot's answers also lists it as mentioned, so only a mention in the text counts. */
function isAddressed(message: Message): boolean {
  if (message.author.bot || message.system || message.webhookId) return false;
  const { id } = message.client.user;
  const namesOwnRole = message.mentions.roles.some((role) => role.tags?.botId === id);
  return !message.inGuild() || namesOwnRole || new RegExp(`<@!?${id}>`).test(message.content);
}

function missingPermissions(message: Message): Permission[] {
  if (!message.inGuild() || !message.guild.members.me) return [];
  const sending = message.channel.isThread() ? 'SendMessagesInThreads' : 'SendMessages';
  const granted = message.channel.permissionsFor(message.guild.members.me);
  const needed: Permission[] = [sending, 'ReadMessageHistory', 'EmbedLinks', 'AttachFiles'];
  return needed.filter((permission) => granted && !granted.has(PermissionFlagsBits[permission]));
}

async function richMessage(reply: Reply, mayAttach: boolean, { charts, log }: Runtime): Promise<Outgoing> {
  if (reply.chart && charts.mode === 'local' && mayAttach) {
    try {
      const files = [{ name: CHART_FILE, data: await charts.paint(reply.chart) }];
      const attachments = [{ id: '0', filename: CHART_FILE, description: reply.chart.altText }];
      return { body: { ...renderMessage(reply, `attachment://${CHART_FILE}`), attachments }, files };
    } catch (error) {
      log.warn(describeError(error), 'chart failed');
    }
  }
  return { body: renderMessage(reply, chartUrl(reply, charts)) };
}

/** Answers a mention or a DM, in the best form that the channel's permissions allow, and by DM as a last resort. */
export async function answerMessage(message: Message, rest: REST, runtime: Runtime): Promise<void> {
  if (!isAddressed(message)) return;
  const text = message.content.replace(/<@[!&]?\d+>[,:]?/g, ' ');
  const { reply } = runtime.bot.answer(text, askerOf(message.author.id, undefined));
  const missing = missingPermissions(message).filter(
    (name) => name !== 'AttachFiles' || runtime.charts.mode === 'local',
  );
  const warn = (grant: string[]): void =>
    runtime.log.warn({ channel: message.channelId, grant }, 'Discord permission missing');
  if (missing.length > 0) warn(missing);

  // An ordinary message cannot be private, so such an answer goes by DM. An error holds only what was just said
  // in the channel, and stays beside it.
  const isSecret = reply.isPrivate && reply.kind === 'answer' && message.inGuild();
  if (!isSecret && !missing.some((name) => name.startsWith('Send'))) {
    const route = Routes.channelMessages(message.channelId);
    const { body, files }: Outgoing = missing.includes('EmbedLinks')
      ? { body: renderText(reply) }
      : await richMessage(reply, !missing.includes('AttachFiles'), runtime);
    const reference = missing.includes('ReadMessageHistory')
      ? undefined
      : { message_id: message.id, fail_if_not_exists: false };
    // With a nonce, Discord drops the copy that a retry after a lost response would post.
    const once = { nonce: message.id, enforce_nonce: true };
    for (const attempt of [
      { body: { ...body, ...once, message_reference: reference }, files },
      { body: { ...renderText(reply), ...once } },
    ]) {
      try {
        await rest.post(route, attempt);
        return;
      } catch (error) {
        if (statusOf(error) === 403) warn(['ViewChannel', 'SendMessages', 'ReadMessageHistory', 'EmbedLinks']);
        else if (statusOf(error) !== 400) throw error;
      }
    }
  }
  const { id } = (await rest.post(Routes.userChannels(), { body: { recipient_id: message.author.id } })) as {
    id: string;
  };
  await rest.post(Routes.channelMessages(id), await richMessage(reply, true, runtime));
}
