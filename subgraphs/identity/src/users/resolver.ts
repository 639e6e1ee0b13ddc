import {
  admitted,
  asSystem,
  type Context,
  Guarded,
  invalid,
  JsonScalar,
  signedIn,
  updateObjects,
} from '@plinth/kit';
import { user } from '@plinth/schema/models';
import { Arg, Ctx, Field, InputType, Mutation, Query, Resolver } from 'type-graphql';
import { passwordProblem } from '../passwords/policy.ts';
import { confirmPassword } from '../sign-in/by-password.ts';
import { updatePreferences } from './preferences.ts';
import { Me, Profile, profileOf, typeActions } from './profile.ts';
import { mayRegister, register } from './register.ts';

const Optional = (description: string): PropertyDecorator =>
  Field(() => String, { nullable: true, description });

@InputType({ description: 'A new user.' })
class Registration {
  @Optional('The name to sign in with. Required.') username?: string;
  @Optional('Their password. Required.') password?: string;
  @Optional('Their given name.') first_name?: string;
  @Optional('Their family name.') last_name?: string;
  @Optional('Their email address.') email?: string;
  @Optional('`superuser`, `admin` or `user`, for a caller who may give it.') role?: string;
}

@Resolver()
export class AccountResolver {
  @Query(() => Me, { description: 'Who you are, and what you may do.' })
  @Guarded(admitted)
  async me(@Ctx() context: Context): Promise<Me> {
    const { userId, readOnly } = context.caller;
    const profile = await profileOf(context, userId);
    return { ...profile, read_only: readOnly, permissions: typeActions(context) };
  }

  @Mutation(() => Profile, {
    description:
      'Creates a user. While there is none, it needs no credentials and makes a superuser.',
  })
  @Guarded(mayRegister)
  async user_register(
    @Ctx() context: Context,
    @Arg('input', () => Registration, { description: 'The user.' }) input: Registration,
  ): Promise<Profile> {
    const given = Object.entries(input).filter(
      ([, value]) => value !== null && value !== undefined,
    );
    return profileOf(context, await register(context, Object.fromEntries(given)));
  }

  @Mutation(() => Boolean, { description: 'Changes your password, which ends all your sign-ins.' })
  @Guarded(signedIn)
  async password_change(
    @Ctx() context: Context,
    @Arg('current_password', () => String, { description: 'The one in use.' }) current: string,
    @Arg('new_password', () => String, { description: 'The one to use.' }) password: string,
  ): Promise<boolean> {
    const problem = passwordProblem(context.runtime.settings, password);
    if (problem) throw invalid('new_password', problem);
    await confirmPassword(context, 'current_password', current);
    const system = asSystem(context, 'users change their own password');
    await updateObjects(system, user, [{ id: context.caller.userId, password }]);
    return true;
  }

  @Mutation(() => JsonScalar, { description: 'Stores preferences of yours, and gives them all.' })
  @Guarded(signedIn)
  preferences_update(
    @Ctx() context: Context,
    @Arg('data', () => JsonScalar, {
      description: 'An object to merge into them, at any depth. `{}` empties a key.',
    })
    data: unknown,
  ): Promise<object> {
    return updatePreferences(context, data);
  }
}
