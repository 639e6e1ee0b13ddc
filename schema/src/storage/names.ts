import { createHash } from 'node:crypto';
import type { Model, Unique } from '../declare/model.ts';

const MAX_IDENTIFIER = 63;

/** PostgreSQL cuts long names short, which could make two of them the same. */
export function storageName(parts: readonly string[], suffix: string): string {
  const stem = parts.join('_');
  if (stem.length + suffix.length < MAX_IDENTIFIER) return `${stem}_${suffix}`;
  const ending = `_${createHash('sha256').update(stem).digest('hex').slice(0, 8)}_${suffix}`;
  return stem.slice(0, MAX_IDENTIFIER - ending.length) + ending;
}

/** The name that PostgreSQL reports when a row breaks this constraint. */
export function uniqueIndexName(model: Model, { fields, when = {} }: Unique): string {
  return storageName([model.table, ...fields, ...Object.entries(when).flat()], 'key');
}

export function foreignKeyName(table: string, column: string): string {
  return storageName([table, column], 'fk');
}
