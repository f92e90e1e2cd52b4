import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIEmbed,
  type APIEmbedField,
  type APIMessage,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import { quickChartUrl } from '../../charts/quickchart.js';
import { textBlocks } from '../../reply/plain-text.js';
import type { Button, Form, Reply } from '../../reply/reply.js';
import { tableLines } from '../../reply/table.js';
import { chunks, clip } from '../fit.js';
import type { ChartMode } from '../runtime.js';
import { LIMITS } from './limits.js';

export interface Payload {
  content: string;
  embeds: APIEmbed[];
  components: APIActionRowComponent<APIButtonComponent>[];
  allowed_mentions: { parse: []; replied_user: false };
}

export const CHART_FILE = 'chart.png';
const COLORS: Record<Reply['kind'], number> = { answer: 0x0072b2, info: 0x009e73, error: 0xd55e00 };
const NO_MENTIONS: Payload['allowed_mentions'] = { parse: [], replied_user: false };
/** Leaves room in the 6,000 characters of a message for the longest command line. */
const MAX_PROSE = 3400;
const MAX_LINE = 2200;

/** Stored in chat history: a click finds its command line in the code block under one of these labels. */
const LINE_LABELS = ['Command', 'Read as', 'You typed', 'Understood so far'];

const escaped = (text: string): string =>
  text.replace(/[\\*_~`|<[#]/g, '\\$&').replace(/@(?=everyone|here)/g, '@\u200b');
const codeBlock = (lines: string[]): string => `\`\`\`\n${lines.join('\n').replaceAll('`', '')}\n\`\`\``;

function buttonRows(buttons: Button[]): Payload['components'] {
  return chunks(buttons, LIMITS.buttonsPerRow).map((row) => ({
    type: ComponentType.ActionRow,
    components: row.map(
      ({ label, id }): APIButtonComponent => ({
        type: ComponentType.Button,
        style: ButtonStyle.Secondary,
        label,
        custom_id: id,
      }),
    ),
  }));
}

export function chartUrl({ chart }: Reply, charts: ChartMode): string | undefined {
  return chart && charts.mode === 'quickchart' ? quickChartUrl(chart, charts.baseUrl, LIMITS.imageUrl) : undefined;
}

/** The headline is the message's own text, so notifications and clients without embeds still give the answer. */
export function renderMessage(reply: Reply, imageUrl?: string): Payload {
  const { table, examples, assumptions, line } = reply;
  const paragraphs = reply.paragraphs.map(escaped);
  const fields: APIEmbedField[] = reply.facts.map(({ label, value }) => ({ name: label, value, inline: true }));
  if (table) {
    const value = codeBlock(tableLines(table));
    if (value.length <= LIMITS.fieldValue) fields.push({ name: table.caption, value });
    else paragraphs.push(`**${table.caption}**\n${value}`);
  }
  if (examples.length > 0) fields.push({ name: 'Try', value: codeBlock(examples) });
  if (assumptions.length > 0) {
    fields.push({
      name: 'Assumptions',
      value: clip(assumptions.map((text) => `- ${text}`).join('\n'), LIMITS.fieldValue),
    });
  }
  const embed: APIEmbed = { color: COLORS[reply.kind], title: reply.topic, fields };
  if (paragraphs.length > 0) embed.description = clip(paragraphs.join('\n\n'), MAX_PROSE);
  if (imageUrl) embed.image = { url: imageUrl, description: reply.chart?.altText } as APIEmbed['image'];

  const embeds = [embed];
  if (line) {
    const value = codeBlock([clip(line.text, MAX_LINE)]);
    if (value.length <= LIMITS.fieldValue) fields.push({ name: line.label, value });
    else embeds.push({ color: embed.color, title: line.label, description: value });
  }
  return {
    content: `**${escaped(reply.headline)}**`,
    embeds,
    components: buttonRows(reply.buttons),
    allowed_mentions: NO_MENTIONS,
  };
}

/** For where embeds are not allowed. Blocks that do not fit are left out whole; the buttons go with the line. */
export function renderText(reply: Reply): Payload {
  const blocks = textBlocks(reply, { strong: (text) => `**${escaped(text)}**`, plain: escaped, code: codeBlock });
  const line = reply.line ? (blocks.pop() as string) : '';
  const hasLine = line.length + (blocks[0]?.length ?? 0) < LIMITS.content - 2;
  let room = LIMITS.content - (hasLine ? line.length : 0);
  const kept = blocks.filter((block) => {
    const fits = block.length < room;
    if (fits) room -= block.length + 1;
    return fits;
  });
  const content = [...kept, hasLine ? line : ''].join('\n').trim();
  return { content, embeds: [], components: hasLine ? buttonRows(reply.buttons) : [], allowed_mentions: NO_MENTIONS };
}

/** The command line that one of the bot's own messages carries. */
export function lineOf({
  embeds = [],
  content = '',
}: Partial<Pick<APIMessage, 'embeds' | 'content'>>): string | undefined {
  const labelled = embeds.flatMap(({ title = '', description = '', fields = [] }) => [
    ...fields,
    { name: title, value: description },
  ]);
  const block = labelled.findLast(({ name }) => LINE_LABELS.includes(name))?.value ?? content;
  return /```\n([^`]*)\n```$/.exec(block)?.[1];
}

export function renderForm({ id, title, fields }: Form): APIModalInteractionResponseCallbackData {
  return {
    custom_id: id,
    title,
    components: fields.map(({ name, label, hint, example, value, maxLength }) => ({
      type: ComponentType.Label,
      label,
      description: hint,
      component: {
        type: ComponentType.TextInput,
        custom_id: name,
        style: maxLength > 200 ? TextInputStyle.Paragraph : TextInputStyle.Short,
        required: false,
        max_length: maxLength,
        placeholder: `e.g. ${example}`,
        value: value || undefined,
      },
    })),
  };
}
