import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The browser itself then keeps the promise that no data leaves the page. Vite's dev server needs inline script. */
const contentPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      injectTo: 'head-prepend',
      attrs: {
        'http-equiv': 'Content-Security-Policy',
        content: "default-src 'self'; style-src 'self' 'unsafe-inline'; worker-src 'self' blob:; form-action 'none'",
      },
    },
  ],
};

export default defineConfig({
  base: './',
  plugins: [react(), contentPolicy],
  resolve: {
    alias: [
      { find: '@duefront/core/internal', replacement: `${root}packages/core/src/internal.ts` },
      { find: /^@duefront\/([a-z]+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  worker: { format: 'es' },
  build: {
    target: 'es2022',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    license: { fileName: 'licenses.md' },
  },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
});
