import { sql } from 'drizzle-orm';
import { PgDialect, pgTable, text } from 'drizzle-orm/pg-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { statementOf } from './statement.ts';

const table = pgTable('things', { name: text() });

const { query } = fc.letrec<{ query: ReturnType<typeof sql>; chunk: unknown }>((tie) => ({
  chunk: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constantFrom(null, undefined)),
    fc.string().map((raw) => sql.raw(raw)),
    fc.string().map((name) => sql.identifier(name)),
    fc.jsonValue().map((value) => sql.param(value)),
    fc.constantFrom(table, table.name, [1, 2], new Date(0)),
    tie('query'),
  ),
  query: fc.tuple(tie('chunk'), tie('chunk')).map(([first, second]) => sql`(${first}, ${second})`),
}));

it('writes the text and parameters that Drizzle does', () => {
  const dialect = new PgDialect();
  fc.assert(
    fc.property(query, (given) => {
      const { sql: text, params: values } = dialect.sqlToQuery(given);
      expect(statementOf(given)).toEqual({ text, values });
    }),
    { seed: 12, numRuns: 500 },
  );
});
