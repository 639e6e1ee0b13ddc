import pLimit from 'p-limit';
import { randomText } from '../keys/random-text.ts';
import { SCHEMES, scryptHash } from './schemes.ts';

/** One of the settings that OWASP counts as equally strong: 32 MiB a hash. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const SALT_LENGTH = 22;

/** The hash of an account that has no password, such as one from single sign-on. */
export const NO_PASSWORD = '!';

/** Leaves half of Node's four worker threads to files, name look-ups and compression. */
const inTurn = pLimit(2);

export function hashPassword(password: string): Promise<string> {
  return inTurn(() => scryptHash(password, randomText(SALT_LENGTH), COST));
}

/** Without a usable hash it does the work all the same, so that the time taken tells nothing. */
export async function verifyPassword(password: string, stored = NO_PASSWORD): Promise<boolean> {
  const [scheme = '', ...rest] = stored.split('$');
  const check = SCHEMES.get(scheme);
  // The libraries refuse the parameters of a damaged hash, which no password can match.
  const matches = await inTurn(async () => check?.(password, rest.join('$'))).catch(() => {});
  if (typeof matches === 'boolean') return matches;
  await hashPassword(password);
  return false;
}

export function isCurrentHash(stored: string): boolean {
  const [scheme, N, , r, p] = stored.split('$');
  return [scheme, N, r, p].join() === ['scrypt', COST.N, COST.r, COST.p].join();
}
