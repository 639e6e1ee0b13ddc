import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

export const CHUNK_BYTES: number = 1 << 18;
/** Enough to see the mark of a tar archive. */
export const HEAD_BYTES = 512;

type Opened = [head: Buffer, whole: AsyncIterable<Buffer>];

/** Looks at the first bytes without seeking, so that a pipe can be read too. */
async function peek(bytes: AsyncIterable<Buffer>): Promise<Opened> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

/** The bytes without any layers of gzip, and the first of them. */
export async function unzipped(bytes: AsyncIterable<Buffer>): Promise<Opened> {
  const [head, whole] = await peek(bytes);
  if (head[0] !== 0x1f || head[1] !== 0x8b) return [head, whole];
  // A failure reaches the reader through the last stream.
  return unzipped(pipeline(whole, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}));
}
