import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Model } from '@plinth/schema';
import type { Context } from './context.ts';
import { PlinthError } from './errors.ts';

const MB = 2 ** 20;
/** Everyday requests are never measured, and so never refused for what a large one holds. */
const UNMEASURED = 4 * MB;
/** The rest of the heap is for young objects, other requests and the error of an estimate. */
const USABLE = 0.8;

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}

/** By request, what its running write was estimated to need. It may not have taken it yet. */
const claims = new Map<Context['request'], number>();

function requireRoom(bytes: number, work: string, own?: Context['request']): void {
  let claimed = 0;
  for (const [request, claim] of claims) if (request !== own) claimed += claim;
  const limit = getHeapStatistics().heap_size_limit;
  const usable = limit * USABLE;
  const fits = (): boolean => getHeapStatistics().used_heap_size + claimed + bytes <= usable;
  if (fits()) return;
  if (bytes + claimed < usable) collectGarbage();
  if (fits()) return;
  const advice =
    claimed > 0 && bytes < usable
      ? 'Other large writes are running: try again after them, do it'
      : 'Do it';
  throw new PlinthError(
    'LIMIT_EXCEEDED',
    `${work} needs more memory than is left of the ${Math.round(limit / MB)} MB that Node's --max-old-space-size allows. ${advice} in parts, or raise that limit.`,
  );
}

/**
 * Refuses work that is estimated to need more bytes than the heap has left. Node would end the
 * process instead, and every other request with it. Work that awaits uses `claimMemory`.
 */
export function requireMemory(bytes: number, work: string): void {
  if (bytes >= UNMEASURED) requireRoom(bytes, work);
}

/** Like `requireMemory`, and keeps other requests from those bytes until the write ends. */
export function claimMemory({ request }: Context, bytes: number, work: string): void {
  if (bytes < UNMEASURED) return;
  requireRoom(bytes, work, request);
  const held = claims.get(request);
  if (held !== undefined) claims.set(request, Math.max(held, bytes));
}

/** Runs a write, whose claims last until the outermost one of its request ends. */
export function holdingClaims<T>({ request }: Context, write: () => Promise<T>): Promise<T> {
  if (claims.has(request)) return write();
  claims.set(request, 0);
  return write().finally(() => claims.delete(request));
}

/** For parsing a text, in which each of the marks begins a value that takes so many bytes. */
export function requireMemoryToRead(text: string, marks: string, each: number, work: string): void {
  if (text.length * each < UNMEASURED) return;
  let count = 0;
  for (const mark of marks)
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count += 1;
  requireMemory(count * each, work);
}

/** For writing objects: their inputs, their rows before and after, and their records. */
export function claimMemoryToWrite(context: Context, model: Model, count: number): void {
  const each = 2000 + 100 * model.columns.size;
  if (count * each >= UNMEASURED)
    claimMemory(context, count * each, `Writing so many ${model.plural}`);
}
