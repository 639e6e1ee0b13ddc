import { allModels } from '@plinth/schema';
import { uniqueIndexName } from '@plinth/schema/storage';
import postgres from 'postgres';
import { invalid, InvalidInput, PlinthError } from '../runtime/errors.ts';
import { collisionProblems } from './uniqueness.ts';

export function sqlStateOf(error: unknown): string | undefined {
  return error instanceof postgres.PostgresError ? error.code : undefined;
}

function collision(constraint: string | undefined): Error {
  for (const model of allModels()) {
    const unique = model.unique.find((one) => uniqueIndexName(model, one) === constraint);
    if (unique) return new InvalidInput(collisionProblems(model, unique, `Another ${model.name}`));
  }
  return new PlinthError('CONFLICT', 'An object with these values exists already.');
}

function danglingLink(table = ''): Error {
  const declared = allModels().some(({ app }) => table.startsWith(`${app}_`));
  const hint = declared
    ? ''
    : ` The table ${table} holds it, and may belong to a plugin that is switched off.`;
  return new PlinthError('CONFLICT', `The write would leave a link to a missing object.${hint}`);
}

/** What only PostgreSQL could see, as an error for the caller. Other errors stay as they are. */
export function explained(error: unknown): unknown {
  if (!(error instanceof postgres.PostgresError)) return error;
  switch (error.code) {
    case '23505':
      return collision(error.constraint_name);
    case '23503':
      return danglingLink(error.table_name);
    case '54000':
      return invalid(undefined, 'A value is too large to be stored or indexed.');
    default:
      return error;
  }
}
