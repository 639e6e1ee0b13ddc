import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// Each is hundreds of small modules, which Node takes far longer to load than one large file.
const BUNDLED = ['drizzle-orm', 'jose', 'zod'];

await build({
  entryPoints: {
    plinth: 'gateway/src/main.ts',
    'template-thread': 'subgraphs/automation/src/templates/thread/main.ts',
  },
  outdir: process.argv[2] ?? 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  external: Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) => !BUNDLED.includes(name),
  ),
  // type-graphql names GraphQL types after their classes.
  keepNames: true,
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
}).catch(() => process.exit(1));
