import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** For skipping a test that drives a program, since Plinth itself needs only Node. */
export const hasProgram = (name: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));
