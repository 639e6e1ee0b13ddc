import {
  type Column,
  type Credentials,
  dateKind,
  integerKind,
  jsonKind,
  type Kind,
  type Model,
  parseString,
  relationAlong,
  type Sight,
  type TallyField,
  textKind,
} from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { credentialColumns } from '../access/credentials.ts';
import { typed } from '../runtime/sql.ts';
import { columnOf, compile, reached } from './compile.ts';
import type { Scope } from './scope.ts';
import { ALWAYS, type Operand } from './tree.ts';
import { parseWhere } from './where.ts';

export const wholeNumber: Kind = integerKind({
  min: Number.MIN_SAFE_INTEGER,
  max: Number.MAX_SAFE_INTEGER,
});

const timeOfDay: Kind = {
  name: 'time',
  family: 'opaque',
  sqlType: 'time',
  scalar: 'String',
  parse: parseString,
};

/** The kind of a count or a sum. */
export function tallyKind(model: Model, { path, sumOf }: TallyField): Kind {
  const added = sumOf ? relationAlong(model, path).target.columns.get(sumOf)?.kind : undefined;
  return added?.scalar === 'Decimal' ? added : wholeNumber;
}

function tally(model: Model, field: TallyField): Operand {
  const relation = relationAlong(model, field.path);
  const where = parseWhere(relation.target, field.where ?? {});
  return {
    kind: tallyKind(model, field),
    sql(row, scope) {
      const { from, where: joins, row: item } = reached(scope, relation, row);
      const total = field.sumOf ? sql`sum(${columnOf(item, field.sumOf)})` : sql`count(*)`;
      const conditions = [...joins, compile(scope, where, item)];
      return sql`(select ${total} from ${from} where ${sql.join(conditions, sql` and `)})`;
    },
  };
}

function sightOf(scope: Scope): Sight {
  return {
    seesAll: (model) => scope.visible(model) === ALWAYS,
    sees: (model, row) => compile(scope.unrestricted, scope.visible(model), row),
  };
}

function withCredentials(model: Model, column: Column, credentials: Credentials): Operand {
  return {
    kind: column.kind,
    sql(row, scope) {
      const value = columnOf(row, column.name);
      const open = scope.disclosed(model, column.credentials ? 'change' : 'view');
      if (open === ALWAYS) return value;
      return sql`(case when ${compile(scope.unrestricted, open, row)} then ${value}
        else ${credentials.masked(value)} end)`;
    },
  };
}

function unmaskedOperand(model: Model, name: string): Operand | undefined {
  const column = model.columns.get(name);
  const credentials = credentialColumns(model).get(name);
  if (column && credentials) return withCredentials(model, column, credentials);
  if (column) return { kind: column.kind, column: name, sql: (row) => columnOf(row, name) };
  const field = model.fields.get(name);
  if (field?.role === 'tally') return tally(model, field);
  if (field?.role !== 'computed' || !field.sql || !('kind' in field.result)) return undefined;
  const { sql: expression } = field;
  return { kind: field.result.kind, sql: (row) => sql`(${expression(row)})` };
}

function build(model: Model, name: string): Operand | undefined {
  const [operand, mask] = [unmaskedOperand(model, name), model.access?.masks?.[name]];
  if (!operand || !mask) return operand;
  return {
    kind: operand.kind,
    sql: (row, scope) => sql`(${mask(operand.sql(row, scope), row, sightOf(scope))})`,
  };
}

const known = new WeakMap<Model, Map<string, Operand>>();

/** A column, a count or an SQL expression of the type. */
export function operandOf(model: Model, name: string): Operand | undefined {
  const operands = known.get(model) ?? known.set(model, new Map()).get(model)!;
  const operand = operands.get(name) ?? build(model, name);
  if (operand) operands.set(name, operand);
  return operand;
}

type Transform = readonly [Kind, (value: SQL) => SQL];

const part = (unit: string): Transform => [
  wholeNumber,
  (value) => sql`floor(extract(${sql.raw(unit)} from ${value}))`,
];

const DATE_PARTS: Record<string, Transform> = {
  year: part('year'),
  month: part('month'),
  day: part('day'),
  week: part('week'),
  quarter: part('quarter'),
  iso_year: part('isoyear'),
  iso_week_day: part('isodow'),
  week_day: [wholeNumber, (value) => sql`(extract(dow from ${value}) + 1)`],
};

const TIME_PARTS = { hour: part('hour'), minute: part('minute'), second: part('second') };

const TRANSFORMS: Partial<Record<Kind['family'], Record<string, Transform>>> = {
  date: DATE_PARTS,
  datetime: {
    ...DATE_PARTS,
    ...TIME_PARTS,
    date: [dateKind, (value) => sql`${value}::date`],
    time: [timeOfDay, (value) => sql`${value}::time`],
  },
  network: {
    family: [wholeNumber, (value) => sql`family(${value})`],
    net_mask_length: [wholeNumber, (value) => sql`masklen(${value})`],
  },
  list: { len: [wholeNumber, (value) => sql`cardinality(${value})`] },
};

export function mapOperand(operand: Operand, [kind, change]: Transform): Operand {
  return { kind, sql: (row, scope) => change(operand.sql(row, scope)) };
}

/** One step further along a path: a part of a date or address, or a key of a JSON value. */
export function transformed(operand: Operand, step: string): Operand | undefined {
  const { family } = operand.kind;
  if (family === 'json') {
    return mapOperand(operand, [
      jsonKind,
      (value) => sql`(${value} #> ${typed([parseString(step)], 'text[]')})`,
    ]);
  }
  const transforms = TRANSFORMS[family] ?? {};
  return Object.hasOwn(transforms, step) ? mapOperand(operand, transforms[step]!) : undefined;
}

/** A JSON value as the given kind; null where it is something else. */
export function jsonAs(operand: Operand, kind: Kind = textKind('text')): Operand {
  return mapOperand(operand, [
    kind,
    (value) => {
      const text = sql`(${value} #>> '{}')`;
      const cast = sql`${text}::${sql.raw(kind.family === 'number' ? 'numeric' : kind.sqlType)}`;
      if (kind.family === 'text') return text;
      if (kind.family === 'date' || kind.family === 'datetime') {
        return sql`(case when ${text} ~ '^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:.*)?$' then ${cast} end)`;
      }
      return sql`(case when jsonb_typeof(${value}) = ${kind.family}::text then ${cast} end)`;
    },
  ]);
}
