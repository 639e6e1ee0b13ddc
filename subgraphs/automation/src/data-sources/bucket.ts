import { unescape } from 'node:querystring';
import { JobFailed, parseListing, type Runtime, type StoredFile } from '@plinth/kit';
import { AwsV4Signer } from 'aws4fetch';
import pLimit from 'p-limit';
import { z } from 'zod';
import { HTTP_PROXIES } from '../webhooks/delivery.ts';
import { WEBHOOK_NETWORKS } from '../webhooks/reach.ts';
import { dispatcherFor, parseUrl } from '../webhooks/send.ts';
import { type Files, leavingOut, withinLimits } from './files.ts';

const optionalText = z.string().nullish();

const bucketParameters = z
  .object({
    aws_access_key_id: optionalText,
    aws_secret_access_key: optionalText,
    region: optionalText,
  })
  .nullable();

const SYNC_MS = 5 * 60_000;
const AT_ONCE = 8;
/** Far above a page of 1,000 keys. */
const MAX_LISTING_BYTES = 4_000_000;
const AMAZON_HOST = /^(.+\.)?s3(?:[.-](?:dualstack\.)?([a-z0-9-]+))?\.amazonaws\.com(?:\.cn)?$/;

export interface BucketPlace {
  /** Its address, up to the slash before a key. */
  readonly root: string;
  readonly prefix: string;
  readonly region: string;
}

/** The bucket is the first part of the path, unless one of Amazon's host names holds it. */
export function bucketAt({ origin, hostname, pathname }: URL): BucketPlace {
  const [, inHost, region = 'us-east-1'] = AMAZON_HOST.exec(hostname) ?? [];
  const parts = pathname.split('/').filter(Boolean);
  if (!inHost && parts.length === 0) throw new JobFailed('source_url: It names no bucket.');
  const root = inHost ? `${origin}/` : `${origin}/${parts.shift()}/`;
  return { root, region, prefix: parts.map((part) => `${unescape(part)}/`).join('') };
}

/** Only the code of a refusal is passed on, since its message may quote the request's credentials. */
function refusal(status: number, body: Buffer): JobFailed {
  const code = /<Code>(\w{1,60})<\/Code>/.exec(body.toString())?.[1];
  return new JobFailed(`The bucket answered ${status}${code ? ` (${code})` : ''}.`);
}

type Get = (address: string, mostBytes: number) => Promise<Buffer>;

async function* filesIn(get: Get, { root, prefix }: BucketPlace): AsyncGenerator<StoredFile> {
  for (let from = ''; ;) {
    const address = `${root}?list-type=2&prefix=${encodeURIComponent(prefix)}${from}`;
    const xml = (await get(address, MAX_LISTING_BYTES)).toString();
    // Any other page would read as an empty bucket, and so remove every file.
    if (!xml.includes('<ListBucketResult'))
      throw new JobFailed('source_url: Its answer is not the listing of a bucket.');
    const { files, next } = parseListing(xml);
    yield* files.filter(({ path }) => path.startsWith(prefix));
    if (!next) return;
    from = `&continuation-token=${encodeURIComponent(next)}`;
  }
}

/** The files under a folder of an S3 bucket. Without a key it is read as anyone may read it. */
export async function readBucket(
  { settings }: Runtime,
  source: Readonly<{ source_url: string; parameters: unknown; ignore_rules: string }>,
  cancelled: AbortSignal,
): Promise<Files> {
  const given = bucketParameters.safeParse(source.parameters);
  if (!given.success) throw new JobFailed('parameters: A key and a region must be text.');
  const { aws_access_key_id: accessKeyId, aws_secret_access_key: secret } = given.data ?? {};
  const url = parseUrl(source.source_url);
  const place = bucketAt(url);
  const region = given.data?.region || place.region;
  const timeout = AbortSignal.timeout(SYNC_MS);
  const signal = AbortSignal.any([cancelled, timeout]);
  const route = { allowed: settings.get(WEBHOOK_NETWORKS), proxies: settings.get(HTTP_PROXIES) };
  const dispatcher = await dispatcherFor(url, route);

  const get: Get = async (address, mostBytes) => {
    const key = accessKeyId && { accessKeyId, secretAccessKey: secret ?? '', region };
    const signed = key && (await new AwsV4Signer({ ...key, url: address, service: 's3' }).sign());
    const { statusCode, body } = await dispatcher.request({
      origin: url.origin,
      path: address.slice(url.origin.length),
      method: 'GET',
      headers: Object.fromEntries(signed ? signed.headers : []),
      signal,
    });
    const chunks: Buffer[] = [];
    let room = statusCode === 200 ? mostBytes : MAX_LISTING_BYTES;
    for await (const chunk of body as AsyncIterable<Buffer>) {
      room -= chunk.length;
      if (room < 0) throw new JobFailed('The bucket sent more than it had listed. Sync again.');
      chunks.push(chunk);
    }
    if (statusCode !== 200) throw refusal(statusCode, Buffer.concat(chunks));
    return Buffer.concat(chunks);
  };

  const [unwanted, admit] = [leavingOut(source.ignore_rules), withinLimits()];
  const limit = pLimit(AT_ONCE);
  try {
    const wanted: (StoredFile & { name: string })[] = [];
    for await (const file of filesIn(get, place)) {
      const name = file.path.slice(place.prefix.length);
      if (unwanted(name)) continue;
      admit(name, file.size);
      wanted.push({ ...file, name });
    }
    const contents = await limit.map(wanted, async ({ path, name, size }) => {
      const address = place.root + path.split('/').map(encodeURIComponent).join('/');
      return [name, await get(address, size)] as const;
    });
    return new Map(contents);
  } catch (error) {
    throw timeout.aborted ? new JobFailed('The bucket took too long.') : error;
  } finally {
    limit.clearQueue();
    await dispatcher.destroy();
  }
}
