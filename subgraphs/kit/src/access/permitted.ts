import {
  branchOf,
  genericColumns,
  isObject,
  type Model,
  modelsIn,
  type Relation,
  type Where,
} from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { compile, reaches } from '../filter/compile.ts';
import { createScope, type Scope } from '../filter/scope.ts';
import { allOf, ALWAYS, anyOf, type Filter, NEVER, not, related } from '../filter/tree.ts';
import { parseWhere } from '../filter/where.ts';
import { cached, type Context } from '../runtime/context.ts';
import { InvalidInput } from '../runtime/errors.ts';
import { tableOf } from '../runtime/sql.ts';
import { grantOf } from './grants.ts';

/** A change record of a journal entry of a device is as deep as "hidden with" needs to go. */
const MAX_DEPENDENCE = 3;

function withUser(value: unknown, userId: number | null): unknown {
  // No row has the ID 0, whereas null would match every row without a user.
  if (value === '$user') return userId ?? 0;
  if (Array.isArray(value)) return value.map((item) => withUser(item, userId));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withUser(item, userId)]),
  );
}

/** One set of constraints as a filter, with `$user` replaced. Throws `InvalidInput`. */
export function parseConstraints(model: Model, constraints: Where, userId: number | null): Filter {
  // One permission may cover several types, whose fields of the same name have other choices.
  return parseWhere(model, withUser(constraints, userId) as Where, { anyChoice: true });
}

/** Alternatives behind one link share a subquery, which PostgreSQL can then make a join. */
function anyOfJoined(alternatives: readonly Filter[]): Filter {
  const links = alternatives.filter((one) => one.op === 'related');
  const joined = [...new Set(links.map(({ relation }) => relation))].map((relation) => {
    const behind = links.filter((one) => one.relation === relation).map(({ where }) => where);
    return related(relation, anyOfJoined(behind));
  });
  return anyOf([...alternatives.filter((one) => one.op !== 'related'), ...joined]);
}

function granted(context: Context, model: Model, action: string): Filter {
  const grant = grantOf(context, model, action);
  if (grant === undefined || grant === true) return grant ? ALWAYS : NEVER;
  const alternatives = grant.map((constraints) => {
    try {
      return parseConstraints(model, constraints, context.caller.userId);
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      // An imported permission may name a field that does not exist. It must grant nothing.
      context.runtime.log.warn(
        { type: model.key, problem: error.message },
        'Ignored a broken constraint',
      );
      return NEVER;
    }
  });
  return anyOfJoined(alternatives);
}

/** Unlike `related`, this always looks at the target's row. */
function leadsTo(relation: Relation, filter: Filter): Filter {
  if (filter === NEVER) return NEVER;
  const build = (row: SQL, scope: Scope): SQL => {
    const target = scope.alias();
    return sql`exists (select from ${tableOf(relation.target)} ${target}
      where ${reaches(scope, relation, row, target)} and ${compile(scope, filter, target)})`;
  };
  return { op: 'sql', build };
}

/** Rows whose link is empty, or leads to something visible. */
function withVisibleTarget(context: Context, model: Model, link: string, depth: number): Filter {
  if (depth >= MAX_DEPENDENCE) return NEVER;
  const field = model.fields.get(link);
  const visible = (target: Model): Filter => work(context, target, 'view', depth + 1);
  if (field?.role !== 'generic') {
    const relation = model.relations.get(link)!;
    const filter = visible(relation.target);
    return filter === ALWAYS ? ALWAYS : anyOf([not(related(relation)), leadsTo(relation, filter)]);
  }
  const [type] = genericColumns(link, field);
  const targets = modelsIn(field.to).map((target) => ({ target, filter: visible(target) }));
  const whole = targets.filter(({ filter }) => filter === ALWAYS).map(({ target }) => target.key);
  const partly = targets.filter(({ filter }) => filter !== ALWAYS);
  return anyOf([
    parseWhere(model, [{ [type]: null }, { [`${type}__in`]: whole }]),
    ...partly.map(({ target, filter }) => leadsTo(branchOf(model, link, field, target), filter)),
  ]);
}

function work(context: Context, model: Model, action: string, depth: number): Filter {
  if (context.system !== undefined || context.caller.superuser) return ALWAYS;
  const filter = granted(context, model, action);
  if (filter === NEVER) return NEVER;
  const { governedBy, hiddenWith = governedBy, privateTo, sharedIf } = model.access ?? {};
  const own = privateTo && [{ [privateTo]: '$user' }, ...(sharedIf ? [{ [sharedIf]: true }] : [])];
  return allOf([
    filter,
    own ? parseConstraints(model, own, context.caller.userId) : ALWAYS,
    hiddenWith ? withVisibleTarget(context, model, hiddenWith, depth) : ALWAYS,
  ]);
}

/** The rows that the caller may do the action to. It must be compiled without restrictions. */
export function permitted(context: Context, model: Model, action = 'view'): Filter {
  return cached(context, `permitted ${model.key} ${action}`, () => work(context, model, action, 0));
}

function disclosed(context: Context, model: Model, action: 'view' | 'change'): Filter {
  if (context.conceals) return NEVER;
  if (action === 'view') return ALWAYS;
  const readOnly = context.caller.readOnly && context.system === undefined;
  return readOnly ? NEVER : permitted(context, model, action);
}

/** A scope in which every join sees only what the caller may view. */
export function scopeOf(context: Context): Scope {
  return createScope(
    (model) => permitted(context, model),
    (model, action) => disclosed(context, model, action),
    ALWAYS,
  );
}

/** For hand-written SQL: the caller may do the action to the row with this alias. */
export function permittedSql(
  context: Context,
  model: Model,
  alias: SQL | string,
  action = 'view',
): SQL {
  return compile(scopeOf(context).unrestricted, permitted(context, model, action), aliasSql(alias));
}

/** For hand-written SQL: the row with this alias meets the condition, through visible links. */
export function whereSql(context: Context, model: Model, alias: SQL | string, where: Where): SQL {
  const filter = parseWhere(model, where, { hidden: context.system !== undefined });
  return compile(scopeOf(context), filter, aliasSql(alias));
}

function aliasSql(alias: SQL | string): SQL {
  return typeof alias === 'string' ? sql.raw(alias) : alias;
}
