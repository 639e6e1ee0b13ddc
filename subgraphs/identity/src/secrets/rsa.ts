import {
  constants,
  createPrivateKey,
  createPublicKey,
  generateKeyPair,
  type KeyObject,
  privateDecrypt,
  publicEncrypt,
} from 'node:crypto';
import { promisify } from 'node:util';
import { invalid, setting, type Settings } from '@plinth/kit';
import pLimit from 'p-limit';
import { z } from 'zod';

const DEFAULT_BITS = 2048;
const MAX_BITS = 4096;

const SECRETS_MIN_PUBKEY_SIZE = setting(
  'SECRETS_MIN_PUBKEY_SIZE',
  z.coerce.number().int().min(1024).max(MAX_BITS).default(DEFAULT_BITS),
  'The fewest bits that the RSA key of a user may have.',
);

const OAEP = { padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' };

function parsed(create: (pem: string) => KeyObject, pem: string): KeyObject | undefined {
  try {
    return create(pem);
  } catch {
    return undefined;
  }
}

/** Why the text is not a usable public key, in words that do not repeat it. */
export function publicKeyProblem(settings: Settings, pem: string): string | undefined {
  if (pem.includes('PRIVATE KEY'))
    return 'This is a private key. Keep it to yourself, and give its public key.';
  if (/^(ssh-|ecdsa-|sk-|---- BEGIN SSH2)/.test(pem))
    return 'This is an OpenSSH key. Convert it to PEM with `ssh-keygen -e -m PKCS8 -f FILE`.';
  const key = /^-----BEGIN (RSA )?PUBLIC KEY-----/.test(pem) && parsed(createPublicKey, pem);
  if (!key) return 'Expected a PEM key headed PUBLIC KEY or RSA PUBLIC KEY.';
  if (key.asymmetricKeyType !== 'rsa')
    return `This key is of the type ${key.asymmetricKeyType}; only RSA keys can be used.`;
  const { modulusLength: bits = 0, publicExponent = 0n } = key.asymmetricKeyDetails ?? {};
  const least = settings.get(SECRETS_MIN_PUBKEY_SIZE);
  if (bits < least || bits > MAX_BITS)
    return `This key has ${bits} bits; it needs ${least} to ${MAX_BITS}.`;
  // With the exponent 1, the "wrapped" master key could be read from the database.
  if (publicExponent < 3n || publicExponent % 2n === 0n || publicExponent >= 2n ** 64n)
    return 'This key has an unsafe public exponent.';
  return undefined;
}

export function wrapKey(publicPem: string, masterKey: Buffer): Buffer {
  return publicEncrypt({ key: publicPem, ...OAEP }, masterKey);
}

/** The master key, from a user's copy of it. Complaints name the field `private_key`. */
export function unwrapKey(privatePem: string, publicPem: string, wrapped: Buffer): Buffer {
  const refuse = (message: string): Error => invalid('private_key', message);
  const pem = privatePem.trim().replace(/\r+\n?/g, '\n');
  if (pem.includes('ENCRYPTED PRIVATE KEY') || pem.includes('Proc-Type:'))
    throw refuse('This private key is protected by a passphrase. Send it unencrypted.');
  const key = /^-----BEGIN (RSA )?PRIVATE KEY-----/.test(pem) && parsed(createPrivateKey, pem);
  if (!key) throw refuse('Expected a PEM key headed PRIVATE KEY or RSA PRIVATE KEY.');
  const wrong = refuse('This private key does not belong to your user key.');
  if (key.asymmetricKeyType !== 'rsa' || !createPublicKey(key).equals(createPublicKey(publicPem)))
    throw wrong;
  try {
    return privateDecrypt({ key, ...OAEP }, wrapped);
  } catch {
    throw wrong;
  }
}

/** A 4096-bit pair can hold a worker thread for seconds. */
const inTurn = pLimit(1);

/** Any size but 2048 to 4096 in steps of 256 means 2048. */
export async function generatePair(
  size = DEFAULT_BITS,
): Promise<{ public_key: string; private_key: string }> {
  const usable = size >= DEFAULT_BITS && size <= MAX_BITS && size % 256 === 0;
  const { publicKey, privateKey } = await inTurn(() =>
    promisify(generateKeyPair)('rsa', {
      modulusLength: usable ? size : DEFAULT_BITS,
      publicKeyEncoding: { type: 'spki', format: 'pem' },
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    }),
  );
  return { public_key: publicKey, private_key: privateKey };
}
