import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { z } from 'zod';
import { PlinthError } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { setting } from '../runtime/settings.ts';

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
}

/** An imported row could name any path, so one that leads out of the store names no file. */
const staysInside = (path: string): boolean =>
  path.split(/[/\\]/).every((part) => part !== '' && part !== '.' && part !== '..');

function inFolder(root: string): MediaStore {
  return {
    async put(path, bytes) {
      const [file, draft] = [join(root, path), join(root, `${path}.${randomUUID()}`)];
      await mkdir(dirname(file), { recursive: true });
      await writeFile(draft, bytes, { flush: true });
      await rename(draft, file);
    },
    get: (path) =>
      readFile(join(root, path)).catch((error: NodeJS.ErrnoException) => {
        if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code ?? '')) return undefined;
        throw error;
      }),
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
  async function send(method: string, path: string, body?: Buffer): Promise<Response> {
    const target = `${url.replace(/\/$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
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
    put: async (path, bytes) => void (await send('PUT', path, bytes)),
    async get(path) {
      const response = await send('GET', path);
      return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
    },
  };
}

export function mediaStore(runtime: Runtime): MediaStore {
  const url = runtime.settings.get(bucketUrl);
  const store = url ? inBucket(runtime, url) : inFolder(join(runtime.dataDir, 'media'));
  return { ...store, get: async (path) => (staysInside(path) ? store.get(path) : undefined) };
}
