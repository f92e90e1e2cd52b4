import { expect, test } from 'vitest';
import { drawPng } from '../../src/charts/draw.js';
import { quickChartUrl } from '../../src/charts/quickchart.js';
import { chartBlock } from '../../src/platforms/slack/chart-block.js';
import { isPng } from '../support/app.js';
import { replyTo } from '../support/bot.js';

const chart = replyTo('/compound principal:1000 rate:5 years:97 freq:annually').chart;
const urlWithin = (limit) => quickChartUrl(chart, 'https://charts.example.com', limit);
const configIn = (url) => JSON.parse(new URL(url).searchParams.get('c').replace(/([{,])(\w+):/g, '$1"$2":'));

test.each([3000, 1500])('a URL of at most %i keeps the first and last points, each at its own time', (limit) => {
  const url = urlWithin(limit);
  const { data, options } = configIn(url);
  expect([url.length <= limit, options.scales.x.type, data.labels[0], data.labels.at(-1)]).toEqual([
    true,
    'linear',
    0,
    97,
  ]);
  data.labels.forEach((year, at) => {
    const stacked = data.datasets[0].data[at] + data.datasets[1].data[at];
    expect(Math.abs(stacked - 1000 * 1.05 ** year)).toBeLessThan(100);
  });
});

test('a tighter limit thins the points, and an impossible one gives no chart', () => {
  expect(configIn(urlWithin(1500)).data.labels.length).toBeLessThan(configIn(urlWithin(3000)).data.labels.length);
  expect(urlWithin(200)).toBeUndefined();
});

test('Chart.js 4 draws the configuration in the URL', () => {
  expect(isPng(Buffer.from(drawPng(configIn(urlWithin(2048)))))).toBe(true);
});

test('Slack’s own chart, which spaces points equally, gets equal steps that end with the term', () => {
  const years = chartBlock(chart, { mode: 'local' }).chart.axis_config.categories.map(Number);
  expect([new Set(years.slice(1).map((year, at) => year - years[at])).size, years.at(-1)]).toEqual([1, 97]);
});
