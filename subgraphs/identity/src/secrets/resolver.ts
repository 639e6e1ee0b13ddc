import { type Context, Guarded, mayOn, signedIn, toId } from '@plinth/kit';
import { userKey } from '@plinth/schema/models';
import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { audit } from '../audit/audit.ts';
import { clearCookie, doNotStore, setCookie } from '../callers/cookies.ts';
import { endSessionKeys } from '../sign-in/sign-ins.ts';
import { generatePair } from './rsa.ts';
import { issueSessionKey, SESSION_KEY_COOKIE } from './session-keys.ts';
import { activateKeys } from './user-keys.ts';

@ObjectType({ description: 'An RSA key pair, as PEM.' })
class RsaKeyPair {
  @Field(() => String, { description: 'For a user key.' })
  public_key!: string;
  @Field(() => String, { description: 'Keep it safe. Plinth has no copy.' })
  private_key!: string;
}

const PrivateKey = (): ReturnType<typeof Arg> =>
  Arg('private_key', () => String, {
    description: 'The private half of your user key, as PEM. It is not stored.',
  });

@Resolver()
export class SecretResolver {
  @Query(() => RsaKeyPair, { description: 'A new key pair, of which nothing is stored.' })
  @Guarded(signedIn)
  rsa_key_pair(
    @Ctx() context: Context,
    @Arg('key_size', () => Int, {
      nullable: true,
      description: 'Its bits: 2048 to 4096, in steps of 256. Any other value means 2048.',
    })
    size?: number,
  ): Promise<RsaKeyPair> {
    doNotStore(context);
    return generatePair(size);
  }

  @Mutation(() => String, {
    description:
      'Gives a session key that unlocks secrets, for the `X-Session-Key` header, and sets it as a cookie. It replaces your previous one.',
  })
  @Guarded(signedIn)
  async session_key_issue(
    @Ctx() context: Context,
    @PrivateKey() privateKey: string,
    @Arg('preserve_key', () => Boolean, {
      nullable: true,
      description: 'Gives the existing session key, where there is one.',
    })
    preserve?: boolean,
  ): Promise<string> {
    const key = await issueSessionKey(context, privateKey, !!preserve);
    await audit(context, [{ event: 'session_key_issued' }]);
    doNotStore(context);
    setCookie(context, SESSION_KEY_COOKIE, key);
    return key;
  }

  @Mutation(() => Boolean, { description: 'Ends your session key, which locks secrets again.' })
  @Guarded(signedIn)
  async session_key_end(@Ctx() context: Context): Promise<boolean> {
    await endSessionKeys(context, [context.caller.userId ?? 0]);
    clearCookie(context, SESSION_KEY_COOKIE);
    return true;
  }

  @Mutation(() => [ID], {
    description: 'Gives user keys a copy of the master key. Your own key must be active.',
  })
  @Guarded(mayOn('change', userKey, { ids: ({ ids }) => ids as string[] }))
  async user_key_activate(
    @Ctx() context: Context,
    @Arg('ids', () => [ID], { description: 'The IDs of the user keys.' }) ids: string[],
    @PrivateKey() privateKey: string,
  ): Promise<string[]> {
    await activateKeys(context, ids.map(toId), privateKey);
    return ids;
  }
}
