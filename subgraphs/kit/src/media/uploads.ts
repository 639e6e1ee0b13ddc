import { createHash } from 'node:crypto';
import { InvalidValue, type Model } from '@plinth/schema';
import { prepare, type WriteHook } from '../write/hooks.ts';
import { type Image, imageColumnsOf, imageIn } from './images.ts';
import { mediaStore } from './store.ts';
import { holdImages } from './unused.ts';

const LARGEST_SIDE = 32_767;

function parseUpload(text: string): Image & { name: string } {
  const [head, about = ''] = /^data:([^,]*);base64,/.exec(text) ?? [];
  if (!head) throw new InvalidValue('Expected an uploaded file, or a data: URL in base64.');
  const image = imageIn(Buffer.from(text.slice(head.length), 'base64'));
  if (!image) throw new InvalidValue('This is not a PNG, JPEG, GIF, WebP or BMP image.');
  if (Math.max(image.width, image.height) > LARGEST_SIDE)
    throw new InvalidValue(`An image may be at most ${LARGEST_SIDE} pixels wide and high.`);
  const given = /;name=([^;]+)/.exec(about)?.[1] ?? 'image';
  const stem = given
    .replace(/\.\w+$/, '')
    .replace(/(%[\da-f]{2}|[^\w.-])+/gi, '_')
    .slice(0, 60);
  return { ...image, name: `${stem}.${image.format}` };
}

/**
 * Stores the images that a write brings as `data:` URLs, and leaves their paths in the row. A path
 * holds a hash of the content, so a file never changes, and undo finds the one that it needs.
 */
export function imageUploads(model: Model): WriteHook {
  return prepare(model, async (rows, { context, before, refuse }) => {
    for (const row of rows) {
      for (const column of imageColumnsOf(model)) {
        const [given, stored] = [
          row[column] as string,
          before(row)?.[column] as string | undefined,
        ];
        if (!given || given === stored) continue;
        // A client may send back the address that it read.
        if (stored && given.endsWith(`/media/${encodeURI(stored)}`)) {
          row[column] = stored;
          continue;
        }
        try {
          const { bytes, name, width, height } = parseUpload(given);
          const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
          const path = `images/${hash}/${name}`;
          await holdImages(context.db);
          await context.runtime.use(mediaStore).put(path, bytes);
          row[column] = path;
          for (const [fact, value] of Object.entries({ width, height, size: bytes.length }))
            if (model.columns.has(`${column}_${fact}`)) row[`${column}_${fact}`] = value;
        } catch (error) {
          if (!(error instanceof InvalidValue)) throw error;
          refuse(row, column, error.message);
        }
      }
    }
  });
}
