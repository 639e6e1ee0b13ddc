import {
  anyone,
  type Context,
  createObjects,
  DateTimeScalar,
  displaysOf,
  Guarded,
  namedType,
} from '@plinth/kit';
import { token } from '@plinth/schema/models';
import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { callerFor } from '../callers/account.ts';
import { unauthenticated } from '../callers/refusals.ts';
import { checkPassword } from '../sign-in/by-password.ts';
import { authorizationOf } from './digests.ts';
import { secretMadeFor } from './hooks.ts';

const Moment = (description: string): PropertyDecorator =>
  Field(() => DateTimeScalar, { nullable: true, description });

@ObjectType({ description: 'A new API token, with its secret.' })
class ProvisionedToken {
  @Field(() => ID, { description: 'Its ID.' }) id!: number;
  @Field(() => String, { description: 'A short text that names it.' }) display!: string;
  @Field(() => ID, { description: 'The ID of its user.' }) user_id!: number;
  @Field(() => String, { description: 'The name of its user.' }) username!: string;
  @Field(() => Int, { description: '1 or 2.' }) version!: number;
  @Field(() => String, { nullable: true, description: 'The public part of a version 2 token.' })
  key!: string | null;
  @Field(() => String, { description: 'Its secret, which is never shown again.' }) token!: string;
  @Field(() => String, { description: 'The whole value of an `Authorization` header.' })
  authorization!: string;
  @Field(() => String, { description: 'What it is for.' }) description!: string;
  @Field(() => Boolean, { description: 'Whether it works.' }) enabled!: boolean;
  @Field(() => Boolean, { description: 'Whether it may change data.' }) write_enabled!: boolean;
  @Field(() => [String], { nullable: true, description: 'The networks that it works from.' })
  allowed_ips!: string[] | null;
  @Moment('When it was made.') created?: string | null;
  @Moment('When it stops working.') expires!: string | null;
  @Moment('When it was last used.') last_used!: string | null;
}

@Resolver()
export class TokenResolver {
  @Mutation(() => ProvisionedToken, { description: 'Issues an API token for a name and password.' })
  @Guarded(anyone)
  async token_provision(
    @Ctx() request: Context,
    @Arg('username', () => String, { description: 'The name of the user.' }) name: string,
    @Arg('password', () => String, { description: 'Their password.' }) password: string,
    @Arg('input', () => namedType('TokenInput'), {
      nullable: true,
      description: "The token's settings. Its user is the one who signs in.",
    })
    input?: object,
  ): Promise<ProvisionedToken> {
    const { user_id, username } = await checkPassword(request, name, password);
    const caller = await callerFor(request.runtime, user_id);
    if (!caller) throw unauthenticated('The user is deactivated.');
    const context = { ...request, caller, cache: new Map() };
    const rows = await createObjects(context, token, [{ ...input, user: undefined, user_id }]);
    const [row, [display = '']] = [rows[0]!, await displaysOf(context, token, rows)];
    const secret = secretMadeFor(context, row)!;
    const authorization = authorizationOf(row.key, secret);
    return { ...row, display, username, token: secret, authorization };
  }
}
