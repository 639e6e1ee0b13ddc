import { type Context, DateTimeScalar, grantOf, JsonScalar } from '@plinth/kit';
import { modelsIn } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { Field, ID, ObjectType } from 'type-graphql';
import { NO_PASSWORD } from '../passwords/hashing.ts';
import { actionsOf } from '../permissions/permission-setting.ts';
import { type RoleColumns, roleOf } from './roles.ts';

@ObjectType({ description: "A user's own account." })
export class Profile {
  @Field(() => ID, { nullable: true, description: "The user's ID. Null for an anonymous caller." })
  id?: number;
  @Field(() => String, { description: 'The name that they sign in with.' })
  username: string = '';
  @Field(() => String, { description: 'Their given name.' })
  first_name: string = '';
  @Field(() => String, { description: 'Their family name.' })
  last_name: string = '';
  @Field(() => String, { description: 'Their email address.' })
  email: string = '';
  @Field(() => String, { description: '`superuser`, `admin`, `user` or `anonymous`.' })
  role: string = 'anonymous';
  @Field(() => Boolean, { description: 'Whether they can sign in.' })
  is_active: boolean = false;
  @Field(() => Boolean, {
    description: 'Whether they have a password here, which they can change.',
  })
  has_password: boolean = false;
  @Field(() => DateTimeScalar, { nullable: true, description: 'When they last signed in.' })
  last_login?: string;
  @Field(() => [String], { description: 'The names of their groups.' })
  groups: string[] = [];
  @Field(() => JsonScalar, { description: 'What `preferences_update` has stored.' })
  preferences: object = {};
}

@ObjectType({ description: 'What the caller may do to one type.' })
class TypeActions {
  @Field(() => String, { description: 'The type, such as `dcim.site`.' })
  object_type!: string;
  @Field(() => [String], { description: 'The actions allowed on some or all of its objects.' })
  actions!: string[];
  @Field(() => [String], { description: 'Those of the actions that constraints limit.' })
  constrained!: string[];
}

@ObjectType({ description: 'The caller.' })
export class Me extends Profile {
  @Field(() => Boolean, { description: 'Whether the request came with a read-only token.' })
  read_only!: boolean;
  @Field(() => [TypeActions], { description: 'The types on which they may do something.' })
  permissions!: TypeActions[];
}

export async function profileOf({ db }: Context, userId: number | null): Promise<Profile> {
  const [row] = await db.rows<Profile & RoleColumns>(
    sql`select id, username, first_name, last_name, email, is_active, last_login, is_superuser, is_admin,
        password_hash <> '' and not starts_with(password_hash, ${NO_PASSWORD}) as has_password,
        array(select g.name from users_user_groups m join users_group g on g.id = m.group_id
          where m.user_id = u.id order by g.name) as groups,
        coalesce((select data from users_userconfig where user_id = u.id), '{}') as preferences
      from users_user u where id = ${userId}`,
    { prepare: true },
  );
  return row ? { ...row, role: roleOf(row) } : new Profile();
}

export function typeActions(context: Context): TypeActions[] {
  return modelsIn('any').flatMap((model) => {
    const possible = context.caller.readOnly ? ['view'] : actionsOf(model);
    const actions = possible.filter((action) => grantOf(context, model, action));
    const constrained = actions.filter((action) => grantOf(context, model, action) !== true);
    return actions.length > 0 ? { object_type: model.key, actions, constrained } : [];
  });
}
