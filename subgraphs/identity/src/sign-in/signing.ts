import { randomUUID } from 'node:crypto';
import { type Runtime, setting } from '@plinth/kit';
import { errors, type JWTPayload, jwtVerify, SignJWT } from 'jose';
import { z } from 'zod';
import { unauthenticated } from '../callers/refusals.ts';
import { generatedKey } from '../keys/generated-keys.ts';

const SECRET_KEY = setting(
  'SECRET_KEY',
  z.string().min(32).optional(),
  'The key that signs access and refresh tokens, of 32 characters or more. Without it, one is generated in the data folder.',
);

const ALGORITHM = setting(
  'ALGORITHM',
  z.enum(['HS256', 'HS384', 'HS512']).default('HS256'),
  'How access and refresh tokens are signed.',
);

/** The same on every process of an installation. Derive other keys from it; never send it. */
export function secretKey(runtime: Runtime): Uint8Array {
  return Buffer.from(runtime.settings.get(SECRET_KEY) ?? generatedKey(runtime, 'secret-key'));
}

/** Written into each token, so that one kind never passes for another. */
export type Purpose = 'access' | 'refresh' | 'state';

export function sign(
  runtime: Runtime,
  type: Purpose,
  claims: JWTPayload,
  seconds: number,
): Promise<string> {
  const iat = Math.floor(Date.now() / 1000);
  return new SignJWT({ jti: randomUUID(), ...claims, type, iat, exp: iat + seconds })
    .setProtectedHeader({ alg: runtime.settings.get(ALGORITHM), typ: 'JWT' })
    .sign(runtime.use(secretKey));
}

/** The claims of a token that we signed for this purpose. */
export async function verify<Claims>(
  runtime: Runtime,
  type: Purpose,
  token: string,
): Promise<Claims> {
  try {
    const { payload } = await jwtVerify<Claims>(token, runtime.use(secretKey), {
      algorithms: [runtime.settings.get(ALGORITHM)],
      requiredClaims: ['exp', 'jti'],
    });
    if (payload.type === type) return payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired)
      throw unauthenticated(`This ${type} token has expired.`);
    if (!(error instanceof errors.JOSEError)) throw error;
  }
  throw unauthenticated(`This ${type} token is not valid.`);
}
