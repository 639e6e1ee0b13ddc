import { type Column, genericColumns, type Model, objectTypesOf } from '@plinth/schema';
import { constantOf, type LinkTable } from '@plinth/schema/storage';
import { type SQL, sql } from 'drizzle-orm';
import { OperatorError } from '../operator-error.ts';
import { isDeclared, keyOfType } from './object-types.ts';
import type { Dump, Source } from './source.ts';

/** From here on, building indexes and checking links afterwards beats doing it row by row. */
const BULK_ROWS = 5000;

/** Takes the table's indexes and foreign keys away, and gives the statements that restore them. */
async function strip(dump: Dump, table: string): Promise<string[]> {
  const parts = await dump.query<{ drop: string; restore: string }>(`
    select format('drop index %s', indexrelid::regclass) as drop, pg_get_indexdef(indexrelid) as restore
    from pg_index
    where indrelid = '${table}'::regclass and indexrelid not in (select conindid from pg_constraint)
    union all
    select format('alter table ${table} drop constraint %I', conname),
           format('alter table ${table} add constraint %I %s', conname, pg_get_constraintdef(oid))
    from pg_constraint where conrelid = '${table}'::regclass and contype = 'f'`);
  for (const { drop } of parts) await dump.query(drop);
  return parts.map(({ restore }) => restore);
}

/** Fills tables from the staged dump. `finish` checks the links between them. */
export class Loader {
  private readonly restores: string[] = [];

  constructor(private readonly dump: Dump) {}

  /** Comes first, since a foreign key cannot be dropped while checks of its target are pending. */
  async prepare(tables: readonly string[]): Promise<void> {
    for (const table of tables) {
      const rows = this.dump.sources.get(table)?.rows ?? 0;
      if (rows >= BULK_ROWS) this.restores.push(...(await strip(this.dump, table)));
    }
  }

  async loadModel(model: Model): Promise<void> {
    const source = this.dump.take(model.table);
    if (!source) return;
    const values = new Map<string, SQL>();
    for (const column of model.columns.values()) {
      const value = this.valueOf(source, column);
      if (value) values.set(column.name, value);
    }
    const kept = await this.withoutUnknownTargets(model, source);
    await this.numberAbove(model.table, source);
    await this.insert(model.table, source, values, kept);
  }

  async loadLinks({ table, source: from, target: to }: LinkTable): Promise<void> {
    const source = this.dump.take(table);
    if (!source) return;
    source.read('id');
    const values = [from, to].map(
      (name) => [name, sql.raw(`${source.read(name)}::bigint`)] as const,
    );
    await this.insert(table, source, new Map(values), 'true');
  }

  async finish(): Promise<void> {
    await this.dump.query('set constraints all immediate');
    for (const statement of this.restores) await this.dump.query(statement);
    await this.dump.query('set constraints all deferred');
  }

  private valueOf(source: Source, column: Column): SQL | undefined {
    const { name, kind, nullable } = column;
    if (objectTypesOf(kind) && source.has(`${name}_id`))
      return sql.raw(keyOfType(source.read(`${name}_id`)));
    if (!source.has(name)) {
      if (nullable || column.default !== undefined || source.rows === 0) return undefined;
      throw new OperatorError(
        `${this.dump.file} has no column ${source.name}.${name}, which every NetBox from 4.1 to 4.6 has. Check that NetBox's migrations ran to their end, and dump again.`,
      );
    }
    const value = sql.raw(`${source.read(name)}::${kind.sqlType}`);
    if (nullable || column.default == null) return value;
    return sql`coalesce(${value}, ${constantOf(kind, column.default)})`;
  }

  /** A tag or a bookmark on a plugin's object has nothing to point at here. History stays. */
  private async withoutUnknownTargets(model: Model, source: Source): Promise<string> {
    const conditions = [...model.fields].flatMap(([name, field]) => {
      if (field.role !== 'generic' || field.onDelete === 'keep') return [];
      const type = source.read(`${genericColumns(name, field)[0]}_id`);
      return [`(${type} is null or ${isDeclared(type)})`];
    });
    const kept = conditions.join(' and ') || 'true';
    const lost = await this.dump.count(`${source.table} s where not (${kept})`);
    this.dump.leaveOut(
      source.name,
      lost,
      'they belong to objects of types that Plinth does not have',
    );
    return kept;
  }

  /** Unlike `setval`, this is undone if the import fails. */
  private async numberAbove(table: string, source: Source): Promise<void> {
    const [found] = await this.dump.query<{ id: number | null }>(
      `select max(${source.read('id')}::bigint) as id from ${source.table} s`,
    );
    const next = Math.max(found?.id ?? 0, source.lastId) + 1;
    await this.dump.query(`alter table ${table} alter column id restart with ${next}`);
  }

  private async insert(
    table: string,
    source: Source,
    values: Map<string, SQL>,
    where: string,
  ): Promise<void> {
    if (source.rows === 0) return;
    const names = [...values.keys()].map((name) => `"${name}"`).join();
    await this.dump.db.rows(sql`
      insert into ${sql.raw(`${table} (${names})`)}
      select ${sql.join([...values.values()], sql`, `)}
      from ${sql.raw(`${source.table} s where ${where}`)}`);
  }
}
