import {
  admitted,
  anyOf,
  type Context,
  countRows,
  displaysOf,
  findRows,
  grantOf,
  type Guard,
  Guarded,
  invalid,
  JsonScalar,
  naming,
  notFound,
  parseConstraints,
  PlinthError,
  refusal,
  requireGrant,
  rowsById,
  toId,
} from '@plinth/kit';
import { type Model, modelOf, objectTypeKind } from '@plinth/schema';
import { objectPermission, user } from '@plinth/schema/models';
import { Arg, Ctx, Field, ID, InputType, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { loadAccount } from '../callers/account.ts';
import { explain, PermissionExplanation } from './explain.ts';
import { grantFrom } from './grant-table.ts';
import { actionsOf, constraintProblem } from './permission-setting.ts';

const MAX_PREVIEW = 100;

@InputType({ description: 'One object of any type.' })
class PermissionTarget {
  @Field(() => String, { description: 'Its type, such as `dcim.device`.' })
  type!: string;
  @Field(() => ID, { description: 'Its ID.' })
  id!: string;
}

@ObjectType({ description: 'An object that constraints match.' })
class ConstraintMatch {
  @Field(() => ID, { description: 'Its ID.' })
  id!: number;
  @Field(() => String, { description: 'A short text that names it.' })
  display!: string;
}

@ObjectType({ description: 'What constraints match among the objects that you may view.' })
class ConstraintPreview {
  @Field(() => Int, { description: 'How many objects match.' })
  count!: number;
  @Field(() => Int, { description: 'How many there are.' })
  total!: number;
  @Field(() => [ConstraintMatch], { description: 'The first matches.' })
  objects!: ConstraintMatch[];
}

function viewableType(context: Context, field: string, key: string): Model {
  const model = modelOf(naming(field, () => objectTypeKind().parse(key)));
  requireGrant(context, model, 'view');
  return model;
}

async function visibleId(context: Context, model: Model, id: string): Promise<number> {
  const rows = await rowsById(context, model, [toId(id)], { select: [] });
  if (rows.size === 0) throw notFound(model, id);
  return toId(id);
}

/** A name wins over an ID, since a name may be all digits. */
async function visibleUser(context: Context, given: string): Promise<number> {
  const where = [{ username: given }, { id: toId(given) }];
  const rows = await findRows(context, user, { where, select: ['username'] });
  const found = rows.find(({ username }) => username === given) ?? rows[0];
  if (!found) throw new PlinthError('NOT_FOUND', 'No user has this name or ID.');
  return found.id;
}

const seesAllPermissions: Guard = (context) => {
  if (grantOf(context, objectPermission, 'view') !== true)
    throw refusal(context, 'view all permissions');
};

const Target = (): ReturnType<typeof Arg> =>
  Arg('object', () => PermissionTarget, { description: 'An object that you may view.' });

@Resolver()
export class PermissionResolver {
  @Query(() => PermissionExplanation, {
    description: 'Which grant lets a user do an action to an object, or which constraint fails.',
  })
  @Guarded(seesAllPermissions)
  async explain_permission(
    @Ctx() context: Context,
    @Arg('user', () => ID, { description: 'The name or ID of the user.' }) given: string,
    @Arg('action', () => String, { description: 'Such as `view` or `change`.' }) action: string,
    @Target() object: PermissionTarget,
  ): Promise<PermissionExplanation> {
    const model = viewableType(context, 'object', object.type);
    const id = await visibleId(context, model, object.id);
    const account = await loadAccount(context, await visibleUser(context, given));
    if (!account) throw notFound(user, given);
    return explain(context, { account, action, model, id });
  }

  @Query(() => [String], { description: 'The actions that you may do to one object.' })
  @Guarded(admitted)
  async permitted_actions(
    @Ctx() context: Context,
    @Target() object: PermissionTarget,
  ): Promise<string[]> {
    const model = viewableType(context, 'object', object.type);
    const id = await visibleId(context, model, object.id);
    if (context.caller.readOnly) return ['view'];
    const reaches = async (action: string): Promise<string[]> =>
      (await rowsById(context, model, [id], { action, select: [] })).has(id) ? [action] : [];
    const granted = actionsOf(model).filter((action) => grantOf(context, model, action));
    return (await Promise.all(granted.map(reaches))).flat();
  }

  @Query(() => [ID], { description: 'Which of some objects you may view and do an action to.' })
  @Guarded(admitted)
  async permitted_ids(
    @Ctx() context: Context,
    @Arg('type', () => String, { description: 'Such as `dcim.device`.' }) key: string,
    @Arg('action', () => String, { description: 'Such as `change`.' }) action: string,
    @Arg('ids', () => [ID], { description: 'The objects to ask about.' }) ids: string[],
  ): Promise<number[]> {
    const model = viewableType(context, 'type', key);
    const actions = actionsOf(model);
    if (!actions.includes(action)) throw invalid('action', `Choose from ${actions.join(', ')}.`);
    if ((context.caller.readOnly && action !== 'view') || !grantOf(context, model, action))
      return [];
    const visible = await rowsById(context, model, ids.map(toId), { select: [] });
    return [
      ...(await rowsById(context, model, [...visible.keys()], { action, select: [] })).keys(),
    ];
  }

  @Query(() => ConstraintPreview, {
    description: "What a permission's constraints would match, before it is saved.",
  })
  @Guarded(admitted)
  async constraint_preview(
    @Ctx() context: Context,
    @Arg('object_type', () => String, { description: 'Such as `dcim.device`.' }) key: string,
    @Arg('constraints', () => JsonScalar, { nullable: true, description: 'As a permission has.' })
    constraints?: unknown,
    @Arg('user', () => ID, { nullable: true, description: 'Who `$user` is; you unless given.' })
    given?: string,
    @Arg('limit', () => Int, { nullable: true, description: 'How many to list: 10, at most 100.' })
    limit?: number,
  ): Promise<ConstraintPreview> {
    const model = viewableType(context, 'object_type', key);
    const problem = constraintProblem(model, constraints ?? null);
    if (problem) throw invalid('constraints', problem);
    const userId = given ? await visibleUser(context, given) : context.caller.userId;
    const grant = grantFrom(constraints);
    const filter =
      grant === true ? undefined : anyOf(grant.map((set) => parseConstraints(model, set, userId)));
    const size = Math.min(Math.max(limit ?? 10, 0), MAX_PREVIEW);
    const [count, total, rows] = await Promise.all([
      countRows(context, model, { filter }),
      countRows(context, model),
      findRows(context, model, { filter, limit: size, select: [] }),
    ]);
    const displays = await displaysOf(context, model, rows);
    return { count, total, objects: rows.map(({ id }, at) => ({ id, display: displays[at]! })) };
  }
}
