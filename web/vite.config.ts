import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

// A build started by the tests inherits their NODE_ENV, and would bundle React's slow debug build.
process.env.NODE_ENV = 'production';

const root = fileURLToPath(new URL('.', import.meta.url));
const pages = ['index', 'graphiql', 'rest-docs'].map((name) => `${root}${name}.html`);

/** The gateway sends the `.gz` beside a file to browsers that take it. */
const precompress: Plugin = {
  name: 'precompress',
  async writeBundle({ dir = '' }, bundle) {
    for (const name of Object.keys(bundle).filter((file) => /\.(js|css)$/.test(file)))
      await writeFile(join(dir, `${name}.gz`), gzipSync(await readFile(join(dir, name))));
  },
};

export default defineConfig({
  root,
  plugins: [react(), precompress],
  logLevel: 'warn',
  resolve: {
    alias: {
      '@console': `${root}src/extension/index.ts`,
      '@plinth/schema/ip': `${root}../schema/src/values/ip.ts`,
    },
  },
  build: {
    outDir: '../dist/web',
    // Pages that are open keep loading the files of the build that they started with.
    emptyOutDir: false,
    assetsDir: 'static',
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    rolldownOptions: {
      input: process.env.CONSOLE_ONLY ? pages.slice(0, 1) : pages,
      checks: { moduleLevelDirective: false },
    },
  },
});
