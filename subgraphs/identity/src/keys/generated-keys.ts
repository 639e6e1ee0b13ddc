import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Runtime } from '@plinth/kit';

const pathOf = ({ dataDir }: Runtime, name: string): string => join(dataDir, 'keys', name);

/** A key that was generated earlier, if there is one. */
export function storedKey(runtime: Runtime, name: string): string | undefined {
  const path = pathOf(runtime, name);
  return existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined;
}

/** A random key that lasts as long as the data folder, for a setting that was left unset. */
export function generatedKey(runtime: Runtime, name: string): string {
  const stored = storedKey(runtime, name);
  if (stored) return stored;
  const path = pathOf(runtime, name);
  const draft = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(draft, `${randomBytes(64).toString('hex')}\n`, { mode: 0o600, flush: true });
  try {
    // Linking fails where the file exists, so two processes that start together agree on one key.
    linkSync(draft, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
  const key = storedKey(runtime, name);
  if (!key) throw new Error(`${path} is empty. Restore it, or delete it to have a new key made.`);
  return key;
}
