import { styleText } from 'node:util';
import type { ReplyOutcome } from '../../bot/request.js';
import { plainFigure } from '../../reply/figure.js';
import { textBlocks } from '../../reply/plain-text.js';
import type { Reply } from '../../reply/reply.js';
import { plainTable } from '../../reply/table.js';

/** Echoed text must not be able to drive the terminal. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function asText(reply: Reply, chartUrl: string | undefined, hasColor: boolean): string {
  const blocks = textBlocks(reply, {
    strong: (text) => (hasColor ? styleText('bold', text) : text),
    plain: inert,
    code: (lines) => lines.map((line) => `  ${inert(line)}`).join('\n'),
  });
  // A terminal shows the long address as one word that can be clicked.
  const chart =
    chartUrl &&
    (hasColor
      ? `\x1b]8;;${chartUrl}\x1b\\Chart\x1b]8;;\x1b\\ (a link; --chart FILE.png saves it)`
      : `Chart: ${chartUrl}`);
  return `${[...blocks, ...(chart ? [chart] : [])].join('\n\n')}\n`;
}

export function asJson({ reply, solved, fault }: ReplyOutcome, chartUrl: string | undefined): string {
  if (!solved) return JSON.stringify({ ok: false, error: { option: fault?.option ?? null, message: fault?.message } });
  const { answer, format, line } = solved;
  const results = Object.entries(answer.results).map(([key, figure]) => [
    key,
    figure && plainFigure(figure, format.places),
  ]);
  const [schedule] = answer.schedules ?? [];
  const table = schedule ? schedule.slice(0, schedule.length) : answer.table;
  return JSON.stringify({
    ok: true,
    command: line,
    results: Object.fromEntries(results),
    table: table && plainTable(table, format.places),
    chartUrl,
    currency: format.currency,
    text: [reply.headline, ...reply.paragraphs].join('\n'),
    assumptions: reply.assumptions,
  });
}
