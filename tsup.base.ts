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
