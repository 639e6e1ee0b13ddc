import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type * as MiniJinja from 'minijinja-js';
import { engineFault } from './protocol.ts';

declare const WebAssembly: { compile(bytes: Uint8Array): Promise<object> };

const load = createRequire(import.meta.url);

const MEMORY_SECTION = 5;
const HEADER_BYTES = 8;
/** 4,096 pages of 64 KiB, as LEB128. */
const MAX_PAGES = [0x80, 0x20];

/** A thread's limits do not cover WebAssembly's memory, so the limit is written into the module. */
function withMemoryLimit(module: Uint8Array): Uint8Array {
  for (let at = HEADER_BYTES; at < module.length;) {
    let [size, body] = [0, at + 1];
    for (let shift = 0, more = true; more; shift += 7, body += 1) {
      size |= (module[body]! & 0x7f) << shift;
      more = module[body]! >= 0x80;
    }
    if (module[at] === MEMORY_SECTION && module[body + 1] === 0) {
      const limits = [1, 1, ...module.subarray(body + 2, body + size), ...MAX_PAGES];
      const section = Uint8Array.from([MEMORY_SECTION, limits.length, ...limits]);
      return Buffer.concat([module.subarray(0, at), section, module.subarray(body + size)]);
    }
    at = body + size;
  }
  throw new Error("MiniJinja's module has no memory without a limit.");
}

let compiled: Promise<object> | undefined;

/** MiniJinja, compiled once for all threads. */
export function compiledEngine(): Promise<object> {
  return (compiled ??= readFile(load.resolve('minijinja-js/dist/web/minijinja_js_bg.wasm')).then(
    (bytes) => WebAssembly.compile(withMemoryLimit(bytes)),
  ));
}

/** Compiles a translated template in this thread, without running it. */
export function compileFault(translated: string): string | undefined {
  const { Environment } = load('minijinja-js') as typeof MiniJinja;
  try {
    const environment = new Environment();
    try {
      return void environment.addTemplate('template', translated);
    } finally {
      environment.free();
    }
  } catch (error) {
    const { message } = error as Error;
    if (message.startsWith('syntax error')) return engineFault(message, 'template');
    // The engine crashed, and that instance of it stays broken.
    delete load.cache[load.resolve('minijinja-js')];
    return 'The template is too complex.';
  }
}
