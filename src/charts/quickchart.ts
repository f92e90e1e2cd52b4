import { createRequire } from 'node:module';
import type { Chart } from '../reply/reply.js';
import { BACKGROUND, CHART_SIZE, chartConfig } from './config.js';

// The package's types describe its CommonJS build, so that is the one loaded.
const QuickChart: typeof import('quickchart-js').default = createRequire(import.meta.url)('quickchart-js');

export const QUICKCHART_URL = 'https://quickchart.io';
const POINT_COUNTS = [31, 21, 16, 11, 7, 4];

/** An image URL of at most `maxLength` characters, with as many points as fit. Makes no network call. */
export function quickChartUrl(chart: Chart, baseUrl: string, maxLength: number): string | undefined {
  const [scheme = '', host = ''] = baseUrl.replace(/\/+$/, '').split('://');
  for (const points of POINT_COUNTS) {
    // QuickChart reads the configuration as JavaScript, so keys need no quotes, and a query may hold , and : as they are.
    const config = JSON.stringify(chartConfig(chart, points)).replace(/"(\w+)":/g, '$1:');
    const url = new QuickChart()
      .setScheme(scheme)
      .setHost(host)
      .setVersion('4')
      .setWidth(CHART_SIZE.width)
      .setHeight(CHART_SIZE.height)
      .setDevicePixelRatio(CHART_SIZE.pixelRatio)
      .setBackgroundColor(BACKGROUND)
      .setConfig(config)
      .getUrl()
      .replaceAll('%2C', ',')
      .replaceAll('%3A', ':');
    if (url.length <= maxLength) return url;
  }
  return undefined;
}
