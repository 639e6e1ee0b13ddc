import { createHash, pbkdf2, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { sameDigest } from '../keys/compare.ts';

/** Hashes are written as Django writes them, so one parser reads ours and imported ones. */

/** Whether the password gives the hash. Nothing where the hash is out of bounds. */
type Check = (password: string, hash: string) => Promise<boolean | undefined>;

/**
 * A stored hash sets its own cost, and anyone who knows the name can have it computed. These are
 * many times Django's defaults, and each still ends within seconds.
 */
const MAX_MEMORY = 300 * 2 ** 20;
const MAX_MEMORY_PASSED = 2 * 2 ** 30;
const MAX_ARGON2_LANES = 64;
const MAX_BCRYPT_COST = 16;
const MAX_PBKDF2_ROUNDS = 20_000_000;

export interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

export function scryptHash(password: string, salt: string, cost: ScryptCost): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 64, { ...cost, maxmem: MAX_MEMORY }, (error, key) => {
      if (error) reject(error);
      else resolve(['scrypt', cost.N, salt, cost.r, cost.p, key.toString('base64')].join('$'));
    });
  });
}

const checkScrypt: Check = async (password, hash) => {
  const [N, salt = '', r, p] = hash.split('$');
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  if (!(128 * cost.N * cost.r * cost.p <= MAX_MEMORY_PASSED)) return undefined;
  return sameDigest(await scryptHash(password, salt, cost), `scrypt$${hash}`);
};

const checkPbkdf2 =
  (digest: string, bytes: number): Check =>
  async (password, hash) => {
    const [rounds, salt = '', expected = ''] = hash.split('$');
    if (!(Number(rounds) <= MAX_PBKDF2_ROUNDS)) return undefined;
    const key = await promisify(pbkdf2)(password, salt, Number(rounds), bytes, digest);
    return sameDigest(key.toString('base64'), expected);
  };

// Both libraries are native, and few installations need them, so they load on first use.
const checkArgon2: Check = async (password, hash) => {
  const { parseOptions, verify } = await import('@node-rs/argon2');
  const { memoryCost, timeCost, parallelism } = parseOptions(`$${hash}`);
  const memory = memoryCost * 1024;
  if (memory > MAX_MEMORY || memory * timeCost > MAX_MEMORY_PASSED) return undefined;
  return parallelism > MAX_ARGON2_LANES ? undefined : verify(`$${hash}`, password);
};

const checkBcrypt: Check = async (password, hash) => {
  const { parseOptions, verify } = await import('@node-rs/bcrypt');
  return parseOptions(hash).cost > MAX_BCRYPT_COST ? undefined : verify(password, hash);
};

/** By the name before a hash's first `$`. All work off the main thread. */
export const SCHEMES: ReadonlyMap<string, Check> = new Map([
  ['scrypt', checkScrypt],
  ['pbkdf2_sha256', checkPbkdf2('sha256', 32)],
  ['pbkdf2_sha1', checkPbkdf2('sha1', 20)],
  ['argon2', checkArgon2],
  ['bcrypt', checkBcrypt],
  [
    'bcrypt_sha256',
    (password, hash) => checkBcrypt(createHash('sha256').update(password).digest('hex'), hash),
  ],
]);
