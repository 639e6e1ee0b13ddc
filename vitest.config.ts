import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    // Vite would pick graphql's ES build and Node its CommonJS one, and their classes differ.
    alias: [
      { find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') },
      // The package exports a built copy, which has a registry of its own.
      {
        find: 'plinth/plugin',
        replacement: fileURLToPath(new URL('subgraphs/kit/src/plugin/api.ts', import.meta.url)),
      },
    ],
  },
  test: {
    include: ['{schema,subgraphs,gateway,web,test}/**/*.test.{ts,tsx}'],
    globalSetup: 'test/harness/global-setup.ts',
    // Files share their worker's modules, so the GraphQL schema is built once per worker.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
