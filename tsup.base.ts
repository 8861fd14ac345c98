import { createRequire } from 'node:module';
import type { Options } from 'tsup';

/** How every library is built: both module formats, each with its own types. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: true,
  // tsup sets `baseUrl` for its declaration build, which TypeScript 6 refuses without this.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};

/** jsonc-parser's entry for Node is UMD, whose imports a bundler cannot follow. It has ES modules too. */
export const preferJsoncModules: Options['esbuildOptions'] = (options) => {
  options.alias = {
    'jsonc-parser': createRequire(import.meta.url).resolve('./packages/io/node_modules/jsonc-parser/lib/esm/main.js'),
  };
};
