import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Chart } from '../reply/reply.js';
import { chartConfig } from './config.js';

const MAX_POINTS = 101;
const MAX_WAITING = 100;
const TIMEOUT_MS = 10_000;

/** Draws charts one at a time on another thread, so that a burst of them never delays an answer. */
export class Painter {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  paint(chart: Chart): Promise<Buffer> {
    if (this.waiting >= MAX_WAITING)
      return Promise.reject(Object.assign(new Error('Busy'), { code: 'CHART_QUEUE_FULL' }));
    this.waiting++;
    const picture = this.queue.then(() => this.draw(chart));
    this.queue = picture.catch(() => undefined).then(() => this.waiting--);
    return picture;
  }

  private async draw(chart: Chart): Promise<Buffer> {
    this.worker ??= new Worker(new URL('./worker.js', import.meta.url), {
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    const { worker } = this;
    try {
      worker.ref();
      worker.postMessage(chartConfig(chart, MAX_POINTS));
      const [png] = await once(worker, 'message', { signal: AbortSignal.timeout(TIMEOUT_MS) });
      return Buffer.from(png as Uint8Array);
    } catch (error) {
      this.worker = undefined;
      await worker.terminate();
      throw error;
    } finally {
      worker.unref();
    }
  }
}
