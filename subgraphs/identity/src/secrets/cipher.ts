import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const LENGTH_BYTES = 2;
const BLOCK_BYTES = 16;
const MIN_PADDED_BYTES = 64;

export const KEY_BYTES = 32;

/** AES-256-GCM, as a fresh nonce, the ciphertext and the tag. */
export function seal(key: Buffer, data: Buffer, associated: string): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(associated));
  return Buffer.concat([nonce, cipher.update(data), cipher.final(), cipher.getAuthTag()]);
}

/** Nothing where the key or the associated data is another, or any bit has changed. */
export function unseal(key: Buffer, sealed: Buffer, associated: string): Buffer | undefined {
  if (key.length !== KEY_BYTES || sealed.length < NONCE_BYTES + TAG_BYTES) return undefined;
  const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(0, NONCE_BYTES));
  decipher.setAAD(Buffer.from(associated)).setAuthTag(sealed.subarray(-TAG_BYTES));
  const data = decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES));
  try {
    return Buffer.concat([data, decipher.final()]);
  } catch {
    return undefined;
  }
}

/** The ID is authenticated too, so that a ciphertext is worthless in any other row. */
export function encryptSecret(masterKey: Buffer, id: number, plaintext: string): Buffer {
  const value = Buffer.from(plaintext);
  const blocks = Math.ceil((LENGTH_BYTES + value.length) / BLOCK_BYTES);
  const padded = randomBytes(Math.max(MIN_PADDED_BYTES, blocks * BLOCK_BYTES));
  padded.writeUInt16BE(value.length);
  value.copy(padded, LENGTH_BYTES);
  return seal(masterKey, padded, String(id));
}

export function decryptSecret(masterKey: Buffer, id: number, sealed: Buffer): string | undefined {
  const padded = unseal(masterKey, sealed, String(id));
  return padded?.toString('utf8', LENGTH_BYTES, LENGTH_BYTES + padded.readUInt16BE());
}

/** Rows hold bytes as PostgreSQL's hex text. */
export function toColumn(bytes: Buffer): string {
  return `\\x${bytes.toString('hex')}`;
}

export function fromColumn(text: string | null): Buffer {
  return Buffer.from(text?.slice(2) ?? '', 'hex');
}
