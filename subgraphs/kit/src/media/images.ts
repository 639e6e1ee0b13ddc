import { type Model, modelsIn } from '@plinth/schema';
import { imageSize } from 'image-size';
import { grantOf } from '../access/grants.ts';
import { findRows } from '../read/rows.ts';
import { cached, type Context } from '../runtime/context.ts';
import { mediaStore } from './store.ts';

export interface Image {
  readonly bytes: Buffer;
  readonly format: string;
  readonly width: number;
  readonly height: number;
}

/** By their first bytes. SVG is not among them, since it can carry scripts. */
const FORMATS: readonly (readonly [format: string, start: RegExp])[] = [
  ['png', /^89504e470d0a1a0a/],
  ['jpeg', /^ffd8ff/],
  ['gif', /^474946383[79]61/],
  ['webp', /^52494646.{8}57454250/],
  ['bmp', /^424d.{8}00000000/],
];

/** The image that the bytes hold, whatever their file was called. */
export function imageIn(bytes: Buffer): Image | undefined {
  const [format] = FORMATS.find(([, start]) => start.test(bytes.toString('hex', 0, 12))) ?? [];
  if (!format) return undefined;
  try {
    const { width, height } = imageSize(bytes);
    return width > 0 && height > 0 ? { bytes, format, width, height } : undefined;
  } catch {
    return undefined;
  }
}

export function imageColumnsOf(model: Model): string[] {
  return [...model.columns.values()]
    .filter(({ kind }) => kind.name === 'image')
    .map(({ name }) => name);
}

/** For a path that came from a row that the caller may view. */
export function storedImage(context: Context, path: string): Promise<Image | undefined> {
  return cached(context, `image ${path}`, async () => {
    const bytes = await context.runtime.use(mediaStore).get(path);
    return bytes && imageIn(bytes);
  });
}

/** The image at a path, if an object that the caller may view has it. */
export async function visibleImage(context: Context, path: string): Promise<Image | undefined> {
  for (const model of modelsIn('any')) {
    const where = imageColumnsOf(model).map((column) => ({ [column]: path }));
    if (where.length === 0 || !grantOf(context, model, 'view')) continue;
    const [holder] = await findRows(context, model, { where, select: [], ordering: [], limit: 1 });
    if (holder) return storedImage(context, path);
  }
  return undefined;
}
