// npm's `postinstall`. A checkout has no earlier copy that npm is about to delete.
import { basename, dirname, resolve } from 'node:path';
import { root } from './prepare.js';

if (basename(dirname(root)) === 'node_modules') {
  const { rescueData } = await import('../dist/data-folder.js');
  const done = rescueData(resolve(root));
  if (done) console.log(done);
}
