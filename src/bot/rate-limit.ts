import { Recent } from './recent.js';

const WINDOW_MS = 60_000;
const MAX_USERS = 10_000;

/** Counts each user's requests in a one-minute window. Past `MAX_USERS`, the oldest window is forgotten. */
export class RateLimit {
  private readonly windows: Recent<{ endsAt: number; requests: number }>;

  constructor(
    private readonly perMinute: number,
    private readonly now: () => number = Date.now,
  ) {
    this.windows = new Recent(MAX_USERS, WINDOW_MS, now);
  }

  /** Counts a request, and returns the seconds to wait, which is 0 where it may go ahead. */
  take(user: string): number {
    if (this.perMinute === 0) return 0;
    const now = this.now();
    let window = this.windows.get(user);
    if (!window) {
      window = { endsAt: now + WINDOW_MS, requests: 0 };
      this.windows.set(user, window);
    }
    return ++window.requests > this.perMinute ? Math.ceil((window.endsAt - now) / 1000) : 0;
  }
}
