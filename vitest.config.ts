import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Generous, because many tests start the real application: no test measures speed.
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});
