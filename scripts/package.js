// npm's `prepare`: builds what `npm pack` packs, and what an install from a git URL keeps.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, declareTypes, install, root } from './prepare.js';

/** npm has installed the third-party packages, but knows nothing of pnpm's workspace. */
function linkWorkspace() {
  const folders = [
    'schema',
    'gateway',
    ...readdirSync(join(root, 'subgraphs')).map((name) => `subgraphs/${name}`),
  ];
  mkdirSync(join(root, 'node_modules/@plinth'), { recursive: true });
  for (const folder of folders.filter((one) => existsSync(join(root, one, 'package.json')))) {
    const { name } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
    const link = join(root, 'node_modules', name);
    if (!existsSync(link)) symlinkSync(join(root, folder), link, 'junction');
  }
}

// pnpm runs this too, in the middle of the install that a build starts.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  if (existsSync(join(root, 'node_modules/.package-lock.json'))) linkWorkspace();
  else install();
  build();
  declareTypes();
}
