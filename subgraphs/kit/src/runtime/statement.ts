import { Name, Param, SQL, StringChunk } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';

export interface Statement {
  readonly text: string;
  readonly values: unknown[];
}

const dialect = new PgDialect();

/**
 * A query's text and parameters. Drizzle's dialect copies its settings at each fragment, which came
 * to a tenth of a small request, so it is left only the queries that hold its tables or columns.
 */
export function statementOf(query: SQL): Statement {
  const values: unknown[] = [];
  let text = '';
  const write = (chunk: unknown): boolean => {
    if (chunk instanceof SQL) return chunk.queryChunks.every(write);
    if (chunk instanceof StringChunk) text += chunk.value.join('');
    else if (chunk instanceof Name) text += dialect.escapeName(chunk.value);
    else if (chunk instanceof Param && isPlain(chunk)) text += `$${values.push(chunk.value)}`;
    else if (['string', 'number', 'boolean'].includes(typeof chunk) || chunk === null)
      text += `$${values.push(chunk)}`;
    else return chunk === undefined;
    return true;
  };
  if (write(query)) return { text, values };
  const { sql, params } = dialect.sqlToQuery(query);
  return { text: sql, values: params };
}

const AS_GIVEN = new Param(null).encoder;

function isPlain({ encoder, value }: Param): boolean {
  return encoder === AS_GIVEN && !(value instanceof SQL);
}
