// `plinth/plugin`: all that a plugin may use. A name that is released here stays.
import 'reflect-metadata';

export { type SQL, sql } from 'drizzle-orm';
export type { GraphQLResolveInfo } from 'graphql';
export * as graphql from 'type-graphql';
export { z } from 'zod';

export { farPin, profileOf } from '@plinth/schema/cable-profiles';
export * from '@plinth/schema/declare';
export * as models from '@plinth/schema/models';
export {
  findModel,
  formatIp,
  modelOf,
  parseIp,
  fillPlaceholders,
  type Slot,
  standardFeatures,
} from '@plinth/schema';

export * from './define.ts';
export * from './endpoint.ts';
export * from './object-answer.ts';
export type { RackInsets } from './rack-insets.ts';
export { grantOf, refusal, requireGrant } from '../access/grants.ts';
export { permittedSql } from '../access/permitted.ts';
export { readYamlDocument } from '../files/yaml.ts';
export { naming } from '../filter/where.ts';
export {
  admitted,
  allGuards,
  anyone,
  DateTimeScalar,
  type Guard,
  Guarded,
  JsonScalar,
  loadObject,
  may,
  mayOn,
  objectTypeOf,
  signedIn,
  toId,
} from '../graphql/index.ts';
export * from '../jobs/index.ts';
export { storedImage } from '../media/images.ts';
export * from '../media/svg.ts';
export { imageUploads } from '../media/uploads.ts';
export { displaysOf } from '../read/derive.ts';
export { type ObjectRef, provide, type Provider } from '../read/providers.ts';
export { countRows, findRows, rowsById } from '../read/rows.ts';
export { asSystem, cached, type Context, systemContext } from '../runtime/context.ts';
export { invalid, InvalidInput, notFound, PlinthError } from '../runtime/errors.ts';
export type { Runtime } from '../runtime/runtime.ts';
export { type Setting, setting } from '../runtime/settings.ts';
export { idList, jsonb, typed } from '../runtime/sql.ts';
export {
  afterDelete,
  beforeDelete,
  type Change,
  createObjects,
  deleteObjects,
  effect,
  groupBy,
  identify,
  type Input,
  lock,
  prepare,
  recorder,
  rule,
  takeLocks,
  type Tools,
  updateObjects,
  upsertObjects,
  type WriteHook,
  writeTransaction,
} from '../write/index.ts';
