import { pbkdf2, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import pLimit from 'p-limit';
import { sameDigest } from '../keys/compare.ts';
import { randomText } from '../keys/random-text.ts';

/** Hashes are written as Django writes them, so one parser reads ours and imported ones. */

/** One of the settings that OWASP counts as equally strong: 32 MiB a hash. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const MAX_MEMORY = 300 * 2 ** 20;
const SALT_LENGTH = 22;
const PBKDF2_BYTES: Readonly<Record<string, number>> = { pbkdf2_sha256: 32, pbkdf2_sha1: 20 };

/** The hash of an account that has no password, such as one from single sign-on. */
export const NO_PASSWORD = '!';

/** Leaves half of Node's four worker threads to files, name look-ups and compression. */
const inTurn = pLimit(2);

function scryptHash(password: string, salt: string, { N, r, p } = COST): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 64, { N, r, p, maxmem: MAX_MEMORY }, (error, key) => {
      if (error) reject(error);
      else resolve(['scrypt', N, salt, r, p, key.toString('base64')].join('$'));
    });
  });
}

/** The password, hashed the way that `stored` was. Nothing where that is no way we know. */
async function hashLike(stored: string, password: string): Promise<string | undefined> {
  const [scheme = '', cost, salt = '', r, p] = stored.split('$');
  if (scheme === 'scrypt')
    return scryptHash(password, salt, { N: Number(cost), r: Number(r), p: Number(p) });
  if (!Object.hasOwn(PBKDF2_BYTES, scheme)) return undefined;
  const digest = scheme.slice('pbkdf2_'.length);
  const key = await promisify(pbkdf2)(password, salt, Number(cost), PBKDF2_BYTES[scheme]!, digest);
  return [scheme, cost, salt, key.toString('base64')].join('$');
}

export function hashPassword(password: string): Promise<string> {
  return inTurn(() => scryptHash(password, randomText(SALT_LENGTH)));
}

/** Without a usable hash it does the work all the same, so that the time taken tells nothing. */
export async function verifyPassword(password: string, stored = NO_PASSWORD): Promise<boolean> {
  // Node refuses the parameters of a damaged hash, which no password can match.
  const hash = await inTurn(() => hashLike(stored, password)).catch(() => undefined);
  if (hash !== undefined) return sameDigest(hash, stored);
  await hashPassword(password);
  return false;
}

export function isCurrentHash(stored: string): boolean {
  const [scheme, N, , r, p] = stored.split('$');
  return [scheme, N, r, p].join() === ['scrypt', COST.N, COST.r, COST.p].join();
}
