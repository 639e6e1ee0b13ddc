import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    // Vite would pick graphql's ES build and Node its CommonJS one, and their classes differ.
    alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }],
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
