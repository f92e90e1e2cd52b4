import type { types } from '@slack/bolt';
import { quickChartUrl } from '../../charts/quickchart.js';
import type { Chart } from '../../reply/reply.js';
import { clip } from '../fit.js';
import type { ChartMode } from '../runtime.js';
import { LIMITS } from './limits.js';

/** The block spaces its points equally, so they are picked at one stride, counting back from the last. */
function evenPoints(times: number[]): [index: number, label: string][] {
  const stride = Math.ceil(times.length / LIMITS.chartPoints);
  return times.flatMap((time, index): [number, string][] =>
    (times.length - 1 - index) % stride === 0 ? [[index, String(Number(time.toPrecision(4)))]] : [],
  );
}

function nativeBlock({ title, x, series, currency }: Chart): types.DataVisualizationBlock {
  const points =
    'times' in x
      ? evenPoints(x.times)
      : x.categories.map((name, index): [number, string] => {
          const isRepeated =
            x.categories.filter((other) => clip(other, LIMITS.chartLabel) === clip(name, LIMITS.chartLabel)).length > 1;
          return [index, clip(isRepeated ? `${index + 1}. ${name}` : name, LIMITS.chartLabel)];
        });
  // Areas are layered and not stacked, so the largest goes first, at the back.
  const isLayered = series.length === 2 && series[1]?.style === 'gap';
  return {
    type: 'data_visualization',
    title: clip(title, LIMITS.chartTitle),
    chart: {
      type: 'categories' in x ? 'bar' : isLayered ? 'area' : 'line',
      series: (isLayered ? series.toReversed() : series).map(({ name, values }) => ({
        name: clip(name, LIMITS.chartLabel),
        data: points.map(([index, label]) => ({
          label,
          value: Number((values[index] ?? 0).toFixed(currency ? 2 : 4)),
        })),
      })),
      axis_config: {
        categories: points.map(([, label]) => label),
        x_label: 'unit' in x ? x.unit : undefined,
        y_label: currency ?? 'Points',
      },
    },
  };
}

export function chartBlock(chart: Chart | undefined, charts: ChartMode): types.KnownBlock | undefined {
  if (!chart || charts.mode === 'off') return undefined;
  if (charts.mode === 'local') return nativeBlock(chart);
  const url = quickChartUrl(chart, charts.baseUrl, LIMITS.imageUrl);
  return url === undefined ? undefined : { type: 'image', image_url: url, alt_text: chart.altText };
}
