import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { extract } from 'tar-stream';
import { OperatorError } from '../operator-error.ts';
import { unzipped } from '../unzipped.ts';
import { FORMAT, type Manifest, manifestShape } from './archive.ts';

export type Entry = [name: string, bytes: Buffer];

export const refusal = (file: string, reason: string, cause?: unknown): Error =>
  new OperatorError(`${file} ${reason} Nothing was changed.`, { cause });

const NO_BACKUP =
  'is no backup of Plinth, or was packed again in another order. For a dump of NetBox, use `plinth import netbox`.';

/** What macOS adds to an archive. */
const FINDER_FILE = /(^|\/)(\._[^/]*|\.DS_Store)$/;

/** A browser may have unzipped the file on its way, or a server zipped it twice. */
async function* entriesOf(file: string): AsyncGenerator<Entry, undefined> {
  const archive = extract();
  try {
    const [head, bytes] = await unzipped(createReadStream(file));
    if (head.toString('latin1', 257, 262) !== 'ustar') return;
    pipeline(bytes, archive, () => {});
    for await (const entry of archive) {
      const [{ name, type }, content] = [entry.header, await buffer(entry)];
      if (type !== 'directory' && !FINDER_FILE.test(name))
        yield [name.replace(/^\.\//, ''), content];
    }
  } catch (cause) {
    const { syscall, message } = cause as NodeJS.ErrnoException;
    const reason = syscall
      ? `cannot be read: ${message}.`
      : `is damaged (${message}). Copy it again.`;
    throw refusal(file, reason, cause);
  }
}

function parseManifest(file: string, bytes: Buffer): Manifest {
  let given: { format?: number } | null;
  try {
    given = JSON.parse(new TextDecoder().decode(bytes)) as object | null;
  } catch (cause) {
    throw refusal(file, 'is damaged: its manifest.json is not JSON in UTF-8.', cause);
  }
  if (Number(given?.format) > FORMAT)
    throw refusal(file, 'was written by a newer release of Plinth. Upgrade first.');
  const { data, error } = manifestShape.safeParse(given);
  if (data) return data;
  const field = error.issues[0]?.path.join('.') || 'content';
  throw refusal(file, `is damaged, or no backup of Plinth: its manifest.json has a bad ${field}.`);
}

/** The manifest of a backup, and the entries that follow it. */
export async function readBackup(
  file: string,
): Promise<{ manifest: Manifest; entries: AsyncIterable<Entry> }> {
  const entries = entriesOf(file);
  const { value: first } = await entries.next();
  if (first?.[0] !== 'manifest.json') throw refusal(file, NO_BACKUP);
  return { manifest: parseManifest(file, first[1]), entries };
}
