import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Model } from '@plinth/schema';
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

/**
 * Refuses work that is estimated to need more bytes than the heap has left. Node would end the
 * process instead, and every other request with it.
 */
export function requireMemory(bytes: number, work: string): void {
  if (bytes < UNMEASURED) return;
  const limit = getHeapStatistics().heap_size_limit;
  const fits = (): boolean => getHeapStatistics().used_heap_size + bytes <= limit * USABLE;
  if (fits()) return;
  if (bytes < limit * USABLE) collectGarbage();
  if (fits()) return;
  throw new PlinthError(
    'LIMIT_EXCEEDED',
    `${work} needs more memory than is left of the ${Math.round(limit / MB)} MB that Node's --max-old-space-size allows. Do it in parts, or raise that limit.`,
  );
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
export function requireMemoryToWrite(model: Model, count: number): void {
  const each = 2000 + 100 * model.columns.size;
  if (count * each >= UNMEASURED) requireMemory(count * each, `Writing so many ${model.plural}`);
}
