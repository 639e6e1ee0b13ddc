import { InvalidValue } from 'plinth/plugin';

export type Label = 'CERTIFICATE' | 'CERTIFICATE REQUEST' | 'X509 CRL';

const MAX_BLOCKS = 20;

/** The DER of each block of one kind. Text around the blocks is passed over, as OpenSSL does. */
export function blocksIn(text: string, label: Label): Buffer[] {
  const pattern = new RegExp(
    `-----BEGIN (?:NEW )?${label}-----([^-]*)(-----END (?:NEW )?${label}-----)?`,
    'g',
  );
  const blocks = [...text.matchAll(pattern)];
  if (blocks.length === 0)
    throw new InvalidValue(`Expected PEM with a block that begins "-----BEGIN ${label}-----".`);
  if (blocks.length > MAX_BLOCKS) throw new InvalidValue(`At most ${MAX_BLOCKS} PEM blocks fit.`);
  if (blocks.some(([, , end]) => !end)) throw new InvalidValue('A PEM block is cut short.');
  return blocks.map(([, body]) => Buffer.from(body!, 'base64'));
}

export function onlyBlockIn(text: string, label: Label): Buffer {
  const [first, second] = blocksIn(text, label);
  if (second) throw new InvalidValue('Expected one PEM block, but there are several.');
  return first!;
}

export function pemOf(der: Buffer, label: Label): string {
  return `-----BEGIN ${label}-----\n${der.toString('base64').replace(/.{64}(?!$)/g, '$&\n')}\n-----END ${label}-----`;
}

/** An upload is PEM, or the bytes of a PEM or DER file in base64 or a `data:` URL. */
export function uploadedDer(given: string, label: Label): Buffer {
  if (given.includes('-----BEGIN ')) return onlyBlockIn(given, label);
  const bytes = Buffer.from(given.replace(/^data:[^,]*,/, ''), 'base64');
  if (!bytes.includes('-----BEGIN ')) return bytes;
  if (holdsPrivateKey(bytes.toString('latin1'))) throw new InvalidValue(NO_PRIVATE_KEYS);
  return onlyBlockIn(bytes.toString('latin1'), label);
}

export const NO_PRIVATE_KEYS = 'Private keys are never stored here. Remove the key and try again.';

export function holdsPrivateKey(value: unknown): boolean {
  return /BEGIN[A-Z\d ]{0,30}PRIVATE KEY[A-Z ]{0,10}-/.test(JSON.stringify(value) ?? '');
}
