import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// These install what is built, and what is committed, into empty folders. They take minutes, so `npm test` leaves them out.
export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  cacheDir: '../../node_modules/.vite',
  test: { include: ['*.install.ts'], fileParallelism: false, testTimeout: 900_000, hookTimeout: 900_000 },
});
