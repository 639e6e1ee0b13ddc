import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { z } from 'zod';
import { PlinthError } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { setting } from '../runtime/settings.ts';
import { parseListing, type StoredFile } from './bucket-listing.ts';

const bucketUrl = setting(
  'MEDIA_S3_URL',
  z.url({ protocol: /^https?$/ }).optional(),
  'A bucket of S3-compatible storage for uploaded images, such as https://s3.example.net/plinth. Without it they are kept in `media` in the data folder.',
);
const region = setting(
  'MEDIA_S3_REGION',
  z.string().default('us-east-1'),
  'The region of that bucket.',
);
const accessKey = setting(
  'MEDIA_S3_ACCESS_KEY_ID',
  z.string().default(''),
  'The ID of the key for that bucket.',
);
const secretKey = setting(
  'MEDIA_S3_SECRET_ACCESS_KEY',
  z.string().default(''),
  'The secret of that key.',
);

/** Uploaded files, by a path such as `devicetype-images/front.png`. */
export interface MediaStore {
  put(path: string, bytes: Buffer): Promise<void>;
  get(path: string): Promise<Buffer | undefined>;
  /** The files anywhere under a folder. */
  list(folder: string): Promise<StoredFile[]>;
  remove(path: string): Promise<void>;
}

/** An imported row could name any path, so one that leads out of the store names no file. */
const staysInside = (path: string): boolean =>
  path.split(/[/\\]/).every((part) => part !== '' && part !== '.' && part !== '..');

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code ?? '')) return undefined;
  throw error;
}

function inFolder(root: string): MediaStore {
  return {
    async put(path, bytes) {
      const [file, draft] = [join(root, path), join(root, `${path}.${randomUUID()}`)];
      await mkdir(dirname(file), { recursive: true });
      await writeFile(draft, bytes, { flush: true });
      await rename(draft, file);
    },
    get: (path) => readFile(join(root, path)).catch(unlessMissing),
    async list(folder) {
      const names = await readdir(join(root, folder), { recursive: true }).catch(unlessMissing);
      const files = [];
      for (const path of (names ?? []).map((name) => `${folder}/${name}`)) {
        const found = await stat(join(root, path)).catch(unlessMissing);
        if (found?.isFile()) files.push({ path, stored: found.mtime, size: found.size });
      }
      return files;
    },
    async remove(path) {
      await rm(join(root, path), { force: true });
      // Refused while the folder holds the same image under another name.
      await rmdir(dirname(join(root, path))).catch(() => {});
    },
  };
}

const S3_TIMEOUT_MS = 20_000;

function inBucket({ settings, log }: Runtime, url: string): MediaStore {
  const client = new AwsClient({
    service: 's3',
    region: settings.get(region),
    accessKeyId: settings.get(accessKey),
    secretAccessKey: settings.get(secretKey),
    retries: 2,
  });
  const addressOf = (path: string): string =>
    `${url.replace(/\/$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
  async function send(method: string, target: string, body?: Buffer): Promise<Response> {
    const response = await client
      .fetch(target, {
        method,
        body,
        redirect: 'error',
        signal: AbortSignal.timeout(S3_TIMEOUT_MS),
      })
      .catch((error: Error) => error);
    if (response instanceof Response && (response.ok || (response.status === 404 && !body)))
      return response;
    log.error(
      { cause: response instanceof Response ? response.status : response.message },
      'The media bucket failed',
    );
    throw new PlinthError(
      'UNAVAILABLE',
      'The storage for images cannot be used. The log has the cause.',
    );
  }
  return {
    put: async (path, bytes) => void (await send('PUT', addressOf(path), bytes)),
    async get(path) {
      const response = await send('GET', addressOf(path));
      return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
    },
    async list(folder) {
      const query = new URLSearchParams({ 'list-type': '2', prefix: `${folder}/` });
      for (const all: StoredFile[] = []; ;) {
        const response = await send('GET', `${addressOf('')}?${query.toString()}`);
        if (!response.ok) return all;
        const { files, next } = parseListing(await response.text());
        all.push(...files);
        if (!next) return all;
        query.set('continuation-token', next);
      }
    },
    remove: async (path) => void (await send('DELETE', addressOf(path))),
  };
}

export function mediaStore(runtime: Runtime): MediaStore {
  const url = runtime.settings.get(bucketUrl);
  const store = url ? inBucket(runtime, url) : inFolder(join(runtime.dataDir, 'media'));
  return { ...store, get: async (path) => (staysInside(path) ? store.get(path) : undefined) };
}
