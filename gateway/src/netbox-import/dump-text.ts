import { open, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { OperatorError } from '../operator-error.ts';
import { CHUNK_BYTES, HEAD_BYTES, unzipped } from '../unzipped.ts';

export const HOW_TO_DUMP = 'pg_dump --format=plain netbox | gzip > netbox.sql.gz';

const convert = (format: string) => (file: string) =>
  `${file} is a ${format} dump. Turn it into plain SQL with \`pg_restore --file=netbox.sql ${file}\`, and import that.`;
const unpack = (format: string) => (file: string) =>
  `${file} is compressed with ${format}. Unpack it and import the SQL file; only gzip is read directly.`;

/** By how the file starts, read as Latin-1. */
const OTHER_FORMATS: readonly [offset: number, mark: string, advice: (file: string) => string][] = [
  [0, 'PGDMP', convert('custom-format')],
  [0, 'toc.dat\0', convert('tar-format')],
  [
    0,
    'manifest.json\0',
    (file) =>
      `${file} is a backup of Plinth, not of NetBox. Bring it back with \`plinth restore\`.`,
  ],
  [257, 'ustar', (file) => `${file} is a tar archive. Unpack it and import the SQL file.`],
  [0, 'PK\x03\x04', unpack('zip')],
  [0, 'BZh', unpack('bzip2')],
  [0, '\xfd7zXZ', unpack('xz')],
  [0, '\x28\xb5\x2f\xfd', unpack('zstd')],
  [0, '\x04\x22\x4d\x18', unpack('lz4')],
];

export function truncated(file: string): OperatorError {
  return new OperatorError(
    `${file} is truncated: it ends before the dump does. Copy it again, or make a new one with \`${HOW_TO_DUMP}\`.`,
  );
}

/** Says why a file cannot be read, before anything is started for it. */
export async function checkReadable(file: string): Promise<number> {
  const found = await stat(file).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new OperatorError(code === 'ENOENT' ? `There is no file ${file}.` : message);
  });
  if (!found.isDirectory()) return found.size;
  const isDump = await stat(`${file}/toc.dat`).then(Boolean, () => false);
  throw new OperatorError(
    isDump ? convert('directory-format')(file) : `${file} is a folder. Name the dump's file.`,
  );
}

/** PowerShell's `>` writes UTF-16. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

async function* linesOf(file: string, stream: Readable): AsyncGenerator<string[]> {
  const [head, bytes] = await unzipped(stream);
  const start = head.toString('latin1', 0, HEAD_BYTES);
  const other = OTHER_FORMATS.find(([offset, mark]) => start.startsWith(mark, offset));
  if (other) throw new OperatorError(other[2](file));
  const decoder = new TextDecoder(encodingOf(head), { fatal: true });
  // COPY escapes a carriage return in a value, so a bare one was added on the way, as by `docker exec -t`.
  const trimmed = (line: string): string => (line.endsWith('\r') ? line.replace(/\r+$/, '') : line);
  let rest = '';
  for await (const chunk of bytes) {
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield lines.map(trimmed);
  }
  // Only a comment can end a whole dump without a line break; anything else was cut short.
  if (rest.startsWith('--')) yield [trimmed(rest)];
}

function explained(file: string, error: NodeJS.ErrnoException): Error {
  if (error.code === 'Z_BUF_ERROR') return truncated(file);
  if (error.code === 'Z_DATA_ERROR')
    return new OperatorError(`${file} is damaged (${error.message}). Copy it again.`);
  if (error.code === 'ERR_ENCODING_INVALID_ENCODED_DATA')
    return new OperatorError(
      `${file} is not UTF-8 text. Dump again with \`pg_dump --encoding=UTF8\`.`,
    );
  return error.syscall ? new OperatorError(`Cannot read ${file}: ${error.message}`) : error;
}

/** The lines of a plain or gzipped file, many at a time. `onRead` gets the share read so far. */
export async function* dumpLines(
  file: string,
  onRead: (share: number) => void,
): AsyncGenerator<string[]> {
  const size = await checkReadable(file);
  let stream;
  try {
    stream = (await open(file)).createReadStream({ highWaterMark: CHUNK_BYTES / 4 });
    for await (const lines of linesOf(file, stream)) {
      if (size > 0) onRead(stream.bytesRead / size);
      yield lines;
    }
  } catch (error) {
    throw explained(file, error as Error);
  } finally {
    stream?.destroy();
  }
}
