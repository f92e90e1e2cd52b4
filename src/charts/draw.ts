import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { type ChartConfiguration, type ChartItem, Chart as ChartJs, registerables } from 'chart.js';
import { BACKGROUND, CHART_SIZE } from './config.js';

/** Returns the family's name. A slim image has no fonts; DejaVu covers the currency signs, the rupee's included. */
function bundled(font: string): string {
  GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${font}.ttf`), font);
  return font;
}

ChartJs.register(...registerables);
ChartJs.defaults.font.family = bundled('DejaVuSans');
// A family of its own: given two weights of one, the canvas draws all text in the bold.
ChartJs.defaults.set('plugins.title.font', { family: bundled('DejaVuSans-Bold') });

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
