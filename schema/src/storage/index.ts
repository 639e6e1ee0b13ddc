import '../index.ts';

export { constantOf } from './columns.ts';
export * from './declared-tables.ts';
export { uniqueCondition } from './indexes.ts';
export * from './names.ts';
