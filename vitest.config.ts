import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  root,
  resolve: {
    alias: [
      { find: '@duefront/core/internal', replacement: `${root}packages/core/src/internal.ts` },
      { find: /^@duefront\/([a-z]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: '#support', replacement: `${root}test/support/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
