import type { MessagePort } from 'node:worker_threads';
import type { EnvironmentParams } from './environment.ts';

/**
 * To the engine, an object or an address is the text that it prints as. A mark at the end, made of
 * Unicode's noncharacters, says what else it is. Marks are removed from the result.
 */
export const MARK = {
  object: '\ufde0',
  query: '\ufde1',
  box: '\ufde2',
  network: '\ufde3',
  address: '\ufde4',
  moment: '\ufde5',
  /** An attribute that is a to-many link. */
  relation: '\ufde6',
  undefined: '\ufde7',
} as const;

export type MarkName = keyof typeof MARK;

const ZERO = 0xfdd0;
const MARKED = /([\ufde0-\ufde7])([\ufdd0-\ufdd9]{0,9})$/;
const NAMES = Object.keys(MARK) as MarkName[];

export function marked(text: string, name: MarkName, index?: number): string {
  const digits = [...String(index ?? '')].map((digit) => String.fromCharCode(ZERO + Number(digit)));
  return text + MARK[name] + digits.join('');
}

export function markOf(value: unknown): { name: MarkName; index: number } | undefined {
  const match = typeof value === 'string' ? MARKED.exec(value.slice(-10)) : null;
  if (!match) return undefined;
  const index = [...match[2]!].reduce((sum, digit) => sum * 10 + digit.charCodeAt(0) - ZERO, 0);
  return { name: NAMES[match[1]!.charCodeAt(0) - MARK.object.charCodeAt(0)]!, index };
}

export function unmarked(text: string): string {
  return text.replace(/[\ufdd0-\ufde7]/g, '');
}

/** A query set. Objects are named by their index in this rendering. */
export interface Query {
  readonly from:
    | { readonly type: string }
    | { readonly object: number; readonly relation: string }
    | { readonly among: readonly number[] };
  readonly filters: readonly {
    readonly where: Record<string, unknown>;
    readonly negated: boolean;
  }[];
  readonly ordering?: readonly string[];
  readonly limit?: number;
}

/** What a rendering asks the server for. An attribute comes for many objects at once. */
export type Question =
  | { readonly attribute: string; readonly object: number }
  | { readonly rows: Query }
  | { readonly count: Query };

export interface Rendering {
  /** Translated sources by name. The first is the one to render. */
  readonly templates: readonly (readonly [name: string, source: string])[];
  readonly data: Record<string, unknown>;
  /** The types that it names, as `['dcim', 'Site']`. */
  readonly types: readonly (readonly [app: string, name: string])[];
  readonly params: EnvironmentParams;
}

export type ThreadMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'question'; readonly question: Question }
  /** A spent thread holds much memory or a broken engine, and must not be used again. */
  | {
      readonly kind: 'done';
      readonly text?: string;
      readonly fault?: string;
      readonly spent: boolean;
    };

export interface ThreadData {
  readonly engine: object;
  /** Answers arrive here, while the thread sleeps on `bell`. */
  readonly answers: MessagePort;
  readonly bell: Int32Array;
}

/** The engine's errors end in the place; ours start with it. */
export function engineFault(message: string, main: string): string {
  const [first = ''] = message.split('\n');
  const [, cause = first, name, line] = /^(.*) \(in (.*):(\d+)\)$/.exec(first) ?? [];
  const place = line ? `${name === main ? 'Line' : `${name}, line`} ${line}: ` : '';
  return unmarked(`${place}${cause}.`);
}
