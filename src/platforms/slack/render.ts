import type { types } from '@slack/bolt';
import { MAIN_COMMAND } from '../../bot/route.js';
import type { Form, Reply } from '../../reply/reply.js';
import { tableLines } from '../../reply/table.js';
import { chunks, clip } from '../fit.js';
import { packLine } from './button-value.js';
import { LIMITS } from './limits.js';

export interface SlackMessage {
  text: string;
  blocks: types.KnownBlock[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const MAX_TEXT = LIMITS.sectionText - 100;

/** Escapes Slack's control characters, and cuts to a block's limit without splitting an entity. */
export function escaped(text: string): string {
  const safe = text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? '').replaceAll('`', '');
  return safe.length <= MAX_TEXT ? safe : clip(safe, MAX_TEXT).replace(/&\w*…$/, '…');
}

const plain = (text: string): types.PlainTextElement => ({ type: 'plain_text', text, emoji: false });
/** `verbatim` stops Slack from turning @here, channel names and addresses into links. */
const markup = (text: string): types.MrkdwnElement => ({ type: 'mrkdwn', text, verbatim: true });
const section = (text: string): types.SectionBlock => ({ type: 'section', text: markup(text) });
const codeSection = (label: string, text: string): types.SectionBlock =>
  section(`${label}\n\`\`\`\n${escaped(text)}\n\`\`\``);

/** The manifest may claim only /compound, so the others are written as they are sure to work: `/compound loan`. */
export function subcommandWriter(names: readonly string[]): (text: string) => string {
  const others = new RegExp(`(?<=^|\\s)/(${names.filter((name) => name !== MAIN_COMMAND).join('|')})\\b`, 'g');
  return (text) => text.replace(others, `/${MAIN_COMMAND} $1`);
}

export function renderMessage(
  reply: Reply,
  chart: types.KnownBlock | undefined,
  forSlack: (text: string) => string,
): SlackMessage {
  const { paragraphs, facts, table, examples, assumptions, line, buttons } = reply;
  const headline = forSlack(reply.headline);
  const prose = paragraphs.map((paragraph) => escaped(forSlack(paragraph)));
  const blocks: types.KnownBlock[] = [{ type: 'header', text: plain(clip(headline, LIMITS.header)) }];
  const joined = prose.join('\n\n');
  blocks.push(...(joined.length <= LIMITS.sectionText ? [joined] : prose).filter(Boolean).map(section));
  for (const some of chunks(facts, LIMITS.fieldsPerSection)) {
    blocks.push({ type: 'section', fields: some.map(({ label, value }) => markup(`*${label}*\n${value}`)) });
  }
  if (table)
    blocks.push(...chunks(tableLines(table), 40).map((lines) => codeSection(`*${table.caption}*`, lines.join('\n'))));
  if (chart) blocks.push(chart);
  if (examples.length > 0) blocks.push(codeSection('*Try*', examples.map(forSlack).join('\n')));
  if (assumptions.length > 0)
    blocks.push({ type: 'context', elements: [markup(escaped(forSlack(assumptions.join(' '))))] });
  if (line) blocks.push(codeSection(`*${line.label}*`, forSlack(line.text)));

  const value = line && buttons.length > 0 ? packLine(line.text) : undefined;
  if (value) {
    blocks.push({
      type: 'actions',
      elements: buttons.map(({ label, id }) => ({ type: 'button', text: plain(label), action_id: id, value })),
    });
  }
  return {
    text: clip(`${escaped(headline)}. ${prose[0] ?? ''}`, 400)
      .replace(/&\w*…$/, '…')
      .trim(),
    blocks,
  };
}

export function renderForm({ id, title, fields }: Form, metadata: string): types.ModalView {
  return {
    type: 'modal',
    callback_id: id,
    title: plain(title),
    submit: plain('Calculate'),
    close: plain('Cancel'),
    private_metadata: metadata,
    blocks: fields.map(({ name, label, hint, example, value, maxLength }) => ({
      type: 'input',
      block_id: name,
      optional: true,
      label: plain(label),
      hint: plain(hint),
      element: {
        type: 'plain_text_input',
        action_id: name,
        multiline: maxLength > 200,
        max_length: maxLength,
        placeholder: plain(`e.g. ${example}`),
        initial_value: value || undefined,
      },
    })),
  };
}
