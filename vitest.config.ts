import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

/** `unit` tests read the sources. `built` tests run what is built, and `browser` tests do that in a browser. */
const project = (name: string, ending: string, exclude: string[] = []) => ({
  extends: true as const,
  test: {
    name,
    include: [`{packages,apps}/*/test/**/*${ending}`, `test/**/*${ending}`],
    exclude: [...configDefaults.exclude, ...exclude],
  },
});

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
    projects: [
      project('unit', '.test.ts', ['**/*.{built,browser}.test.ts']),
      project('built', '.built.test.ts'),
      project('browser', '.browser.test.ts'),
    ],
    setupFiles: ['test/support/seed.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
