import { commands } from '../dist/commands/index.js';
import { Bot } from '../dist/src/bot/bot.js';
import { SILENT_LOG } from '../dist/src/log.js';
import { chartUrl, renderMessage } from '../dist/src/platforms/discord/render.js';
import { figure, report, time } from './support/measure.mjs';

const BUDGET_MS = 150;
const bot = new Bot(commands, { locale: 'en-US', currency: 'USD', rateLimit: 0 }, SILENT_LOG);
const ASKER = { platform: 'bench', tableWidth: 34, formFields: 5 };
const CHARTS = { mode: 'quickchart', baseUrl: 'http://127.0.0.1' };

const changes = Array.from({ length: 50 }, (_, at) => `after ${19 * at + 3}.${137 + at}y rate 3.${at + 11}% APY`);
const LONG_PLAN = 'principal:1m years:999.37 deposit:7 withdraw:5 every:daily freq:biweekly timing:start';
const EVERYTHING = `${LONG_PLAN} raise:1 inflation:2 tax:20 fee:0.5 spread:1`;
const COSTLIEST = [
  `/compound ${EVERYTHING} rate:4 changes:${changes.join('; ')}`,
  `/compound ${EVERYTHING} rate:4 changes:${changes.join('; ').replaceAll('% APY', '')}`,
  `/compound ${EVERYTHING.replace('999.37', '99.99').replace('daily', 'weekly')} rate:4`,
  `/compound ${EVERYTHING.replace('999.37', '1000').replace('inflation:2', 'inflation:-0.5')} rate:4 changes:${changes.join('; ')}`,
  '/compound principal:0 rate:0.0001% APY years:1000 freq:monthly withdraw:0.01 raise:-7.8 inflation:-0.5 fee:98 spread:1',
  '/compare principal:1m years:999.37 rate:4.37 deposit:7 every:daily',
  '/compare principal:1m years:999.37 deposit:7 every:daily offers:4% APY vs 4% daily vs 4% weekly vs 4% biweekly vs 4% monthly vs 4% continuously',
  '/rate rate:4999.9% APY freq:daily inflation:3',
  '/simple 999999999999999 4.37 1000',
  '/inflation 999999999999999 2.37 999.37',
  '/inflation 999999999999999 0.0001 1000',
  '/goal target:1m principal:1 rate:3 years:14.2 freq:monthly every:daily',
  `/goal target:999999999999999 ${LONG_PLAN}`,
  `/goal target:1000 ${LONG_PLAN}`,
  '/loan principal:1m payment:1000 years:100 every:weekly freq:daily timing:start extra:0.01 fee:2%',
  '/loan rate:4 years:100 payment:1m every:weekly repay:end',
  '/loan principal:1m payment:150 years:100 every:weekly freq:daily fee:2%',
  `/ask ${'well then, '.repeat(170)}what rate turns 1m plus 7 a day into 900 billion in 999.5 years, compounded weekly?`,
];
const NOISE = [
  '9',
  '9 ',
  '1,',
  'a',
  'a ',
  'one ',
  '$1 ',
  'rate:',
  '<',
  '*',
  'compounded ',
  'of the ',
  '5% ',
  'interest on ',
];

const respond = (request) => {
  const { reply, fault } = bot.handle(request, ASKER);
  if (reply) JSON.stringify(renderMessage(reply, chartUrl(reply, CHARTS)));
  return { reply, fault };
};

function costOf(text) {
  const { reply, fault } = respond({ kind: 'text', text });
  if (fault) throw new Error(`Not a valid input: ${text}: ${fault.message}`);
  const clicks = [...reply.buttons.map(({ id }) => id), 'v1:schedule:day:99999'];
  return {
    answer: time(() => respond({ kind: 'text', text })),
    click: Math.max(...clicks.map((id) => time(() => respond({ kind: 'click', id, line: reply.line.text })))),
  };
}

export default function deadline() {
  for (const name of new Set(COSTLIEST.map((line) => line.split(' ')[0]))) {
    const costs = COSTLIEST.filter((line) => line.startsWith(`${name} `)).map(costOf);
    const [answer, click] = ['answer', 'click'].map((kind) => Math.max(...costs.map((cost) => cost[kind])));
    report(
      `${name}: ${figure(answer)} ms; its costliest button ${figure(click)} ms`,
      Math.max(answer, click) < BUDGET_MS,
    );
  }
  const worst = (length) =>
    Math.max(
      ...['', '/compound principal:', '/compound rate:'].flatMap((start) =>
        NOISE.map((noise) =>
          time(() => bot.answer(start + noise.repeat((length - start.length) / noise.length), ASKER), 3),
        ),
      ),
    );
  const [short, long] = [worst(500), worst(2000)];
  report(
    `the worst repetitive text: ${figure(short)} ms at 500 characters, ${figure(long)} ms at 2,000`,
    long / short < 6,
  );
}
