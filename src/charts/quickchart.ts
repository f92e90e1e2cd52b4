import { createRequire } from 'node:module';
import type { Chart } from '../reply/reply.js';
import { BACKGROUND, CHART_SIZE, chartConfig } from './config.js';

// The package's types describe its CommonJS build, so that is the one loaded.
const QuickChart: typeof import('quickchart-js').default = createRequire(import.meta.url)('quickchart-js');

export const QUICKCHART_URL = 'https://quickchart.io';
const POINT_COUNTS = [31, 21, 16, 11, 7, 4];
const PLACEHOLDER = '__CONFIG__';
const frames = new Map<string, string[]>();

/** The URL before and after the configuration. */
function frameFor(baseUrl: string): string[] {
  const [scheme = '', host = ''] = baseUrl.replace(/\/+$/, '').split('://');
  return new QuickChart()
    .setScheme(scheme)
    .setHost(host)
    .setVersion('4')
    .setWidth(CHART_SIZE.width)
    .setHeight(CHART_SIZE.height)
    .setDevicePixelRatio(CHART_SIZE.pixelRatio)
    .setBackgroundColor(BACKGROUND)
    .setConfig(PLACEHOLDER)
    .getUrl()
    .split(PLACEHOLDER);
}

/**
 * A value as percent-encoded JavaScript, which is how QuickChart reads it. Keys need no quotes, and a query may hold
 * commas and colons as they are, so more points fit than in the library's own encoding. The strings are the bot's own
 * words, and hold no quotes.
 */
function encoded(value: unknown): string {
  if (typeof value === 'string') return `%22${encodeURIComponent(value)}%22`;
  if (typeof value !== 'object') return `${value}`;
  if (Array.isArray(value))
    return `%5B${(typeof value[0] === 'number' ? value : value.map(encoded)).join().replaceAll('+', '')}%5D`;
  let members = '';
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) members += `${members && ','}${key}:${encoded(member)}`;
  }
  return `%7B${members}%7D`;
}

/** An image URL of at most `maxLength` characters, with as many points as fit. Makes no network call. */
export function quickChartUrl(chart: Chart, baseUrl: string, maxLength: number): string | undefined {
  const frame = frames.get(baseUrl) ?? frameFor(baseUrl);
  frames.set(baseUrl, frame);
  for (const points of POINT_COUNTS) {
    const url = frame.join(encoded(chartConfig(chart, points)));
    if (url.length <= maxLength) return url;
  }
  return undefined;
}
