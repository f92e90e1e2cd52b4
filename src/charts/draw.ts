import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { type ChartConfiguration, type ChartItem, Chart as ChartJs, registerables } from 'chart.js';
import { BACKGROUND, CHART_SIZE } from './config.js';

const FONT_FAMILY = 'Bundled Sans';

// A slim image has no fonts. DejaVu covers the currency signs, the rupee's included.
for (const file of ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf']) {
  GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`), FONT_FAMILY);
}
ChartJs.defaults.font.weight = 400;
ChartJs.register(...registerables);
ChartJs.defaults.font.family = `"${FONT_FAMILY}"`;

/** One canvas serves every chart: its pixels live outside the heap, where the garbage collector is slow to see them. */
const canvas = createCanvas(CHART_SIZE.width, CHART_SIZE.height);

export function drawPng(config: ChartConfiguration): Uint8Array {
  canvas.width = CHART_SIZE.width;
  canvas.height = CHART_SIZE.height;
  const chart = new ChartJs(canvas as unknown as ChartItem, {
    ...config,
    options: { ...config.options, responsive: false, animation: false, devicePixelRatio: CHART_SIZE.pixelRatio },
    plugins: [
      {
        id: 'background',
        beforeDraw({ ctx, width, height }): void {
          ctx.fillStyle = BACKGROUND;
          ctx.fillRect(0, 0, width, height);
        },
      },
    ],
  });
  try {
    return canvas.encodeSync('png');
  } finally {
    chart.destroy();
  }
}
