import {
  asSystem,
  type Context,
  countRows,
  createContext,
  InvalidInput,
  JsonScalar,
  parseConstraints,
  rowsById,
} from '@plinth/kit';
import { isObject, type Model, type Where } from '@plinth/schema';
import { Field, ID, ObjectType } from 'type-graphql';
import { type Account, callerOf, standingOf } from '../callers/account.ts';
import { type Allowance, grantFrom } from './grant-table.ts';

@ObjectType({ description: 'How one grant bears on an object.' })
class GrantVerdict {
  @Field(() => String, { description: 'The name of the permission, role or setting.' })
  name!: string;
  @Field(() => ID, { nullable: true, description: 'Its ID, if it is a stored permission.' })
  permission_id?: number;
  @Field(() => Boolean, { description: 'Whether the object meets its constraints.' })
  allows!: boolean;
  @Field(() => JsonScalar, { nullable: true, description: 'Its constraints.' })
  constraints?: unknown;
  @Field(() => [JsonScalar], {
    description: 'For each of its alternatives, the constraints that the object fails.',
  })
  failing!: unknown[];
}

@ObjectType({ description: 'Why a user may or may not do something.' })
export class PermissionExplanation {
  @Field(() => Boolean, { description: 'Whether they may.' })
  allowed!: boolean;
  @Field(() => String, { description: 'The cause, in a sentence.' })
  reason!: string;
  @Field(() => [GrantVerdict], { description: 'Their grants of this action on this type.' })
  grants!: GrantVerdict[];
}

export interface Question {
  readonly account: Account;
  readonly action: string;
  readonly model: Model;
  readonly id: number;
}

async function holds(context: Context, question: Question, where: Where): Promise<boolean> {
  const { model, id, account } = question;
  try {
    const filter = parseConstraints(model, where, account.user_id);
    return (await countRows(context, model, { where: { id }, filter })) > 0;
  } catch (error) {
    if (error instanceof InvalidInput) return false;
    throw error;
  }
}

async function failingPart(context: Context, question: Question, set: Where): Promise<Where> {
  const failing: [string, unknown][] = [];
  for (const [key, value] of isObject(set) ? Object.entries(set) : []) {
    if (!(await holds(context, question, { [key]: value }))) failing.push([key, value]);
  }
  // Keys that share a to-many link can each hold, and yet fail together.
  return failing.length > 0 ? Object.fromEntries(failing) : set;
}

async function verdictOf(
  context: Context,
  question: Question,
  { id, name, constraints }: Allowance,
): Promise<GrantVerdict> {
  const verdict = { name, permission_id: id, constraints, allows: true, failing: [] };
  const grant = grantFrom(constraints);
  if (grant === true) return verdict;
  const failing: Where[] = [];
  for (const set of grant) {
    if (await holds(context, question, set)) return verdict;
    failing.push(await failingPart(context, question, set));
  }
  return { ...verdict, allows: false, failing };
}

function reasonFor(question: Question, allowed: boolean, grants: readonly GrantVerdict[]): string {
  const { account, action, model } = question;
  const allowing = grants.find(({ allows }) => allows);
  const { governedBy, hiddenWith = governedBy, privateTo } = model.access ?? {};
  if (!account.is_active) return 'The user is deactivated.';
  if (account.is_superuser) return 'A superuser may do anything.';
  if (allowed)
    return allowing ? `"${allowing.name}" allows it.` : 'This needs no grant of its own.';
  if (allowing || (governedBy && action === 'view')) {
    return privateTo
      ? `Only the user in its ${privateTo} field may${model.access?.sharedIf ? ', as it is not shared' : ''}.`
      : `The user may not view its ${hiddenWith}.`;
  }
  if (grants.length === 0)
    return `No enabled permission of the user grants ${action} on ${model.key}.`;
  const failures = grants.map(
    ({ name, failing }) =>
      `${failing.map((set) => JSON.stringify(set)).join(' and ')} of "${name}"`,
  );
  return `The object fails ${failures.join(', and ')}.`;
}

/** The verdict comes from the code that enforces permissions; the grants only account for it. */
export async function explain(
  context: Context,
  question: Question,
): Promise<PermissionExplanation> {
  const { runtime } = context;
  const { account, action, model, id } = question;
  const asUser = { ...createContext(runtime, callerOf(runtime, account)), db: context.db };
  const reached = await rowsById(asUser, model, [id], { action, select: [] });
  const allowed = account.is_active && reached.has(id);
  const system = asSystem(context, 'constraints look at every object');
  const grants = await Promise.all(
    [...account.permissions, ...standingOf(runtime, account).allowances]
      .filter((one) => one.object_types.includes(model.key) && one.actions.includes(action))
      .map((allowance) => verdictOf(system, question, allowance)),
  );
  return { allowed, reason: reasonFor(question, allowed, grants), grants };
}
