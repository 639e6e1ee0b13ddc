import { createHash, createPublicKey, X509Certificate } from 'node:crypto';
import type * as X509 from '@peculiar/x509';
import { InvalidValue } from 'plinth/plugin';
import { SUBJECT } from '../models/signing-request.ts';
import { pemOf } from './pem.ts';

type Facts = Record<string, unknown>;

const SAN_EXTENSION = '2.5.29.17';

/** The library is large, so it loads on first use. Its errors mean that the bytes are malformed. */
async function parsing<T>(what: string, read: (x509: typeof X509) => T | Promise<T>): Promise<T> {
  const x509 = await import('@peculiar/x509');
  try {
    return await read(x509);
  } catch (error) {
    throw error instanceof InvalidValue
      ? error
      : new InvalidValue(`This cannot be read as ${what}.`);
  }
}

export const fingerprintOf = (der: Buffer): string =>
  createHash('sha256')
    .update(der)
    .digest('hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$&:');

function keyOf({ rawData }: X509.PublicKey): Facts {
  const key = createPublicKey({ key: Buffer.from(rawData), format: 'der', type: 'spki' });
  const { asymmetricKeyType: type, asymmetricKeyDetails: details } = key;
  if (type === 'rsa' || type === 'rsa-pss')
    return { algorithm: 'rsa', key_size: details!.modulusLength };
  // Curves carry their size in their names: prime256v1, secp384r1, brainpoolP512r1.
  if (type === 'ec')
    return { algorithm: 'ecdsa', key_size: /\d{3}/.exec(details!.namedCurve ?? '')?.[0] };
  if (type === 'ed25519') return { algorithm: 'ed25519', key_size: null };
  throw new InvalidValue(
    `Its key is ${type ?? 'of an unknown kind'}. Only RSA, ECDSA and Ed25519 are tracked.`,
  );
}

function commonFacts(
  der: Buffer,
  parsed: X509.X509Certificate | X509.Pkcs10CertificateRequest,
): Facts {
  const extension = parsed.extensions.find(({ type }) => type === SAN_EXTENSION) as
    X509.SubjectAlternativeNameExtension | undefined;
  const sans = extension?.names.items.map(({ value }) => value) ?? [];
  return {
    ...keyOf(parsed.publicKey),
    sans,
    common_name: parsed.subjectName.getField('CN')[0] ?? sans[0] ?? parsed.subject,
    fingerprint_sha256: fingerprintOf(der),
  };
}

export function certificateIn(der: Buffer): X509Certificate {
  try {
    return new X509Certificate(der);
  } catch {
    throw new InvalidValue('This cannot be read as a certificate.');
  }
}

export function readCertificate(given: Buffer): Promise<Facts & { issuer: string }> {
  return parsing('a certificate', (x509) => {
    const { raw, serialNumber } = certificateIn(given);
    const parsed = new x509.X509Certificate(new Uint8Array(raw));
    return {
      ...commonFacts(raw, parsed),
      issuer: parsed.issuer,
      serial_number: serialNumber,
      valid_from: parsed.notBefore.toISOString(),
      valid_to: parsed.notAfter.toISOString(),
      pem_content: pemOf(raw, 'CERTIFICATE'),
    };
  });
}

export function readRequest(der: Buffer): Promise<Facts> {
  return parsing('a signing request', (x509) => {
    const parsed = new x509.Pkcs10CertificateRequest(new Uint8Array(der));
    const subject = Object.entries(SUBJECT).map(
      ([key, field]) => [field, parsed.subjectName.getField(key).join(', ')] as const,
    );
    return {
      ...Object.fromEntries(subject),
      ...commonFacts(der, parsed),
      pem_content: pemOf(der, 'CERTIFICATE REQUEST'),
    };
  });
}

export function crlIsSignedBy(der: Buffer, signer: X509Certificate): Promise<boolean> {
  return parsing('a revocation list', async (x509) => {
    const [crl, publicKey] = [
      new x509.X509Crl(new Uint8Array(der)),
      new x509.X509Certificate(new Uint8Array(signer.raw)),
    ];
    return (
      crl.issuer === publicKey.subject &&
      (await crl.verify({ publicKey: publicKey.publicKey }).catch(() => false))
    );
  });
}
