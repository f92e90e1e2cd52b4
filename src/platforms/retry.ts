import { setTimeout as sleep } from 'node:timers/promises';
import { describeError } from '../log.js';
import type { Runtime } from './runtime.js';

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 120_000;

/** Tries until it works, waiting twice as long after each failure. A platform's outage never ends the process. */
export async function keepTrying(
  what: string,
  { log, stopped }: Runtime,
  attempt: () => Promise<unknown>,
): Promise<void> {
  for (let wait = FIRST_WAIT_MS; !stopped.aborted; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (stopped.aborted) return;
      log.warn({ ...describeError(error), retryInMs: wait }, `${what} failed`);
      await sleep(wait, undefined, { signal: stopped }).catch(() => undefined);
    }
  }
}

export async function within<Value>(milliseconds: number, work: Promise<Value>): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new DOMException('Timed out', 'TimeoutError')), milliseconds);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
