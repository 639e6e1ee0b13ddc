// Writes dist/types/, the types of `plinth/plugin` and `plinth/scripts` in an installed package.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const OUT = resolve('dist/types');
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  noEmit: false,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  // The linter checks the source; this takes a fraction of the time.
  noCheck: true,
  rootDir: '.',
  outDir: OUT,
};

/** The workspace's packages are not installed with Plinth, so their names become paths. */
function withPaths(text, source) {
  return text.replace(/(?<=['"])@plinth\/[\w/-]+(?=['"])/g, (name) => {
    const { resolvedModule } = ts.resolveModuleName(name, source, options, ts.sys);
    return `./${relative(dirname(source), resolvedModule.resolvedFileName)}`;
  });
}

rmSync(OUT, { recursive: true, force: true });
// TypeScript would take the workspace's other packages for libraries, and write nothing for them.
const sources = ts
  .createProgram(Object.values(options.paths).flat(), options)
  .getSourceFiles()
  .map(({ fileName }) => fileName)
  .filter((file) => !relative('.', file).includes('node_modules'));
const { diagnostics } = ts
  .createProgram(sources, options)
  .emit(undefined, (file, text, _mark, _fail, [source]) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, withPaths(text, resolve(source.fileName)));
  });
if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exit(1);
}
