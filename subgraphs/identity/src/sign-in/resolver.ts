import { anyone, type Context, Guarded, invalid, signedIn } from '@plinth/kit';
import { Arg, Ctx, Field, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { audit } from '../audit/audit.ts';
import { clearCookie, type Cookie, doNotStore, readCookie, setCookie } from '../callers/cookies.ts';
import { unauthenticated } from '../callers/refusals.ts';
import { SESSION_KEY_COOKIE } from '../secrets/session-keys.ts';
import { beginOidc, finishOidc, oidcButtons } from '../sso/oidc.ts';
import { ALLOW_UNAUTHENTICATED_REGISTRATION, isFirstRun } from '../users/register.ts';
import { checkPassword } from './by-password.ts';
import {
  beginSignIn,
  endAllSignIns,
  endSignIn,
  refreshSignIn,
  signInOfRefreshToken,
  type TokenPair,
} from './sign-ins.ts';

const REFRESH_COOKIE: Cookie = { name: 'plinth_refresh', sameSite: 'strict' };

@ObjectType({ description: 'The tokens of a sign-in.' })
class SignInTokens {
  @Field(() => String, { description: 'Send it as `Authorization: Bearer <access_token>`.' })
  access_token!: string;
  @Field(() => String, {
    nullable: true,
    description: 'Good for one `auth_refresh`. Null where it went into a cookie.',
  })
  refresh_token?: string;
  @Field(() => String, { description: 'Always `bearer`.' })
  token_type!: string;
  @Field(() => Int, { description: 'The seconds for which the access token works.' })
  expires_in!: number;
}

@ObjectType({ description: 'A way to sign in at another site.' })
class SingleSignOn {
  @Field(() => String, { description: 'The text for its button.' })
  label!: string;
  @Field(() => String, {
    description:
      'Where to send the browser, with `?next=<path>`. It returns there ready for `auth_refresh`.',
  })
  url!: string;
}

@ObjectType({ description: 'What a sign-in page offers.' })
class SignInOptions {
  @Field(() => Boolean, { description: 'No user exists, so `user_register` makes a superuser.' })
  first_run!: boolean;
  @Field(() => Boolean, { description: 'Anyone may become a plain user with `user_register`.' })
  registration!: boolean;
  @Field(() => [SingleSignOn], { description: 'The buttons for single sign-on.' })
  single_sign_on!: SingleSignOn[];
}

function handOver(context: Context, pair: TokenPair, inCookie = false): SignInTokens {
  doNotStore(context);
  if (!inCookie) return pair;
  setCookie(context, REFRESH_COOKIE, pair.refresh_token, pair.refresh_expires_in);
  return { ...pair, refresh_token: undefined };
}

function forgetBrowser(context: Context): void {
  clearCookie(context, REFRESH_COOKIE);
  clearCookie(context, SESSION_KEY_COOKIE);
}

const RefreshToken = (): ReturnType<typeof Arg> =>
  Arg('refresh_token', () => String, {
    nullable: true,
    description: 'The one in the cookie unless given.',
  });

@Resolver()
export class SignInResolver {
  @Query(() => SignInOptions, { description: 'How to get in. Needs no credentials.' })
  @Guarded(anyone)
  async sign_in_options(@Ctx() context: Context): Promise<SignInOptions> {
    const { settings } = context.runtime;
    return {
      first_run: await isFirstRun(context),
      registration: settings.get(ALLOW_UNAUTHENTICATED_REGISTRATION),
      single_sign_on: oidcButtons(settings),
    };
  }

  @Mutation(() => SignInTokens, { description: 'Signs in with a local or an LDAP password.' })
  @Guarded(anyone)
  async auth_sign_in(
    @Ctx() context: Context,
    @Arg('username', () => String, { description: 'The name of the user.' }) username: string,
    @Arg('password', () => String, { description: 'Their password.' }) password: string,
    @Arg('cookie', () => Boolean, {
      nullable: true,
      description: 'Puts the refresh token in an HttpOnly cookie, out of the reach of scripts.',
    })
    cookie?: boolean,
  ): Promise<SignInTokens> {
    const person = await checkPassword(context, username, password);
    return handOver(context, await beginSignIn(context, person), cookie);
  }

  @Mutation(() => SignInTokens, {
    description:
      'Exchanges a refresh token for a new pair. Using one twice ends its whole sign-in.',
  })
  @Guarded(anyone)
  async auth_refresh(
    @Ctx() context: Context,
    @RefreshToken() given?: string,
  ): Promise<SignInTokens> {
    const token = given ?? readCookie(context, REFRESH_COOKIE);
    if (!token) throw unauthenticated('There is no refresh token. Sign in.');
    return handOver(context, await refreshSignIn(context, token), !given);
  }

  @Mutation(() => Boolean, {
    description:
      'Ends the sign-in that the access or refresh token belongs to, and your session key.',
  })
  @Guarded(anyone)
  async auth_logout(@Ctx() context: Context, @RefreshToken() given?: string): Promise<boolean> {
    const { caller, runtime } = context;
    const token = given ?? readCookie(context, REFRESH_COOKIE);
    forgetBrowser(context);
    const sid = caller.signIn ?? (token && (await signInOfRefreshToken(runtime, token)));
    if (sid) return endSignIn(context, sid).then(() => true);
    if (caller.userId === null) throw unauthenticated('Send the token of the sign-in to end.');
    throw invalid(undefined, 'This request belongs to no sign-in. Delete an API token to end it.');
  }

  @Mutation(() => Int, {
    description: 'Ends all of your sign-ins, and gives their number. API tokens keep working.',
  })
  @Guarded(signedIn)
  async auth_invalidate(@Ctx() context: Context): Promise<number> {
    const count = await endAllSignIns(context, [context.caller.userId ?? 0]);
    await audit(context, [{ event: 'sign_ins_ended', details: { count } }]);
    forgetBrowser(context);
    return count;
  }

  @Mutation(() => String, {
    description: "Starts an OpenID Connect sign-in, and gives the provider's page to go to.",
  })
  @Guarded(anyone)
  auth_oidc_begin(
    @Ctx() context: Context,
    @Arg('next', () => String, { nullable: true, description: 'The path to end up on.' })
    next?: string,
  ): Promise<string> {
    doNotStore(context);
    return beginOidc(context, next ?? '/');
  }

  @Mutation(() => String, {
    description:
      'Completes an OpenID Connect sign-in, sets the refresh cookie, and gives the path to go to.',
  })
  @Guarded(anyone)
  async auth_oidc_finish(
    @Ctx() context: Context,
    @Arg('callback', () => String, { description: 'The query string that the provider sent back.' })
    callback: string,
  ): Promise<string> {
    const { person, next } = await finishOidc(context, callback);
    handOver(context, await beginSignIn(context, person), true);
    return next;
  }
}
