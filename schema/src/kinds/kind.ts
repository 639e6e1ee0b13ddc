import type { SQL } from 'drizzle-orm';
import type { ChoiceSet } from '../declare/choices.ts';

/** Decides which lookups and which GraphQL filter input a kind has. */
export type Family =
  'text' | 'number' | 'boolean' | 'date' | 'datetime' | 'network' | 'json' | 'list' | 'opaque';

export type ScalarName =
  | 'ID'
  | 'String'
  | 'Int'
  | 'BigInt'
  | 'Float'
  | 'Decimal'
  | 'Boolean'
  | 'Date'
  | 'DateTime'
  | 'UUID'
  | 'JSON';

/** One sort of value: how it is stored, parsed, compared and edited. */
export interface Kind<T = unknown> {
  /** Also names the console's form control. */
  readonly name: string;
  readonly family: Family;
  readonly sqlType: string;
  readonly scalar: ScalarName;
  /** Checks and normalises a value that is not null. Throws `InvalidValue`. */
  parse(value: unknown): T;
  /** Parses what a filter compares with, where that is laxer than what may be stored. */
  parseTerm?(value: unknown): unknown;
  /** What the column holds when nothing was given. Without one, such a column is null. */
  readonly blank?: T;
  readonly collation?: string;
  /** The expression to sort by, where the column's own order is not the wanted one. */
  sortKey?(column: SQL): SQL;
  /** The column as text, where a plain cast does not spell it as the API does. */
  asText?(column: SQL): SQL;
  readonly choices?: ChoiceSet;
  readonly item?: Kind;
  readonly limits?: Limits;
}

export interface Limits {
  readonly min?: number;
  readonly max?: number;
  readonly maxLength?: number;
  readonly digits?: number;
  readonly places?: number;
}

/** A value that its kind refuses. The caller knows which field it was for. */
export class InvalidValue extends Error {}

/** A value as an error message shows it: quoted, and cut short. */
export function quoted(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  if (/-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY/.test(text)) return '(a private key)';
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** Refuses what PostgreSQL cannot store in text or JSON. */
export function storable(text: string): string {
  if (text.includes('\0')) throw new InvalidValue('Text cannot hold a NUL character.');
  if (/\p{Surrogate}/u.test(text)) throw new InvalidValue('Text must be valid Unicode.');
  return text;
}

export function parseString(value: unknown): string {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') throw new InvalidValue(`Expected text, got ${quoted(value)}.`);
  return storable(value);
}
