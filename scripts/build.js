import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// Each is hundreds of small modules, which Node takes far longer to load than one large file.
const BUNDLED = ['drizzle-orm', 'jose', 'zod'];

const outdir = process.argv[2] ?? 'dist';

await build({
  entryPoints: {
    plinth: 'gateway/src/main.ts',
    'template-thread': 'subgraphs/automation/src/templates/thread/main.ts',
    'data-folder': 'gateway/src/data-folder.ts',
    plugin: 'subgraphs/kit/src/plugin/api.ts',
    scripts: 'subgraphs/automation/scripting/index.ts',
  },
  outdir,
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

// esbuild would also name every closure each time that one is made, which slows requests markedly.
// Only classes keep that. The new name is as long as the old, so the source map holds.
const NAMING_A_FUNCTION = /(?<=\/\* @__PURE__ \*\/ )__name\(|__name\((?!this,)(?=[a-z]\w*, ")/g;
const bundle = readFileSync(`${outdir}/plinth.js`, 'utf8');
if (!NAMING_A_FUNCTION.test(bundle)) throw new Error('esbuild now names functions in another way.');
writeFileSync(
  `${outdir}/plinth.js`,
  `var __same = (target) => target; ${bundle.replace(NAMING_A_FUNCTION, '__same(')}`,
);
