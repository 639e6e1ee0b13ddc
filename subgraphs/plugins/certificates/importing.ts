import {
  type AnyRow,
  type Context,
  createObjects,
  type Input,
  invalid,
  InvalidValue,
} from 'plinth/plugin';
import { authorityOf } from './authorities.ts';
import { certificate } from './models/certificate.ts';
import { signingRequest } from './models/signing-request.ts';
import { blocksIn, onlyBlockIn, pemOf } from './x509/pem.ts';
import { certificateIn, readCertificate, readRequest } from './x509/read.ts';

/** The first that matches wins. */
const ACME_ISSUERS: readonly (readonly [RegExp, string])[] = [
  [/\(STAGING\)|Fake LE/i, 'letsencrypt_staging'],
  [/Let's Encrypt|(^|, )CN=(R3|R10|R11|E1|E5|E6)(,|$)/i, 'letsencrypt'],
  [/GTS CA/i, 'google'],
  [/ZeroSSL/i, 'zerossl'],
  [/Buypass/i, 'buypass'],
  [/Sectigo/i, 'sectigo'],
];

export const acmeProviderOf = (issuer: string): string | undefined =>
  ACME_ISSUERS.find(([pattern]) => pattern.test(issuer))?.[1];

async function fromPem<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InvalidValue ? invalid('pem_content', error.message) : error;
  }
}

export async function importCertificate(
  context: Context,
  pem: string,
  more: Input = {},
): Promise<AnyRow> {
  const facts = await fromPem(async () => {
    const [leaf, ...chain] = blocksIn(pem, 'CERTIFICATE');
    const issuer_chain = chain
      .map((der) => pemOf(certificateIn(der).raw, 'CERTIFICATE'))
      .join('\n');
    return { ...(await readCertificate(leaf!)), issuer_chain };
  });
  const acme_provider = acmeProviderOf(facts.issuer);
  const found = {
    acme_provider,
    is_acme: !!acme_provider,
    issuing_ca: await authorityOf(context, facts.issuer),
  };
  return (await createObjects(context, certificate, [{ ...facts, ...found, ...more }]))[0]!;
}

export async function importRequest(
  context: Context,
  pem: string,
  more: Input = {},
): Promise<AnyRow> {
  const facts = await fromPem(() => readRequest(onlyBlockIn(pem, 'CERTIFICATE REQUEST')));
  return (await createObjects(context, signingRequest, [{ ...facts, ...more }]))[0]!;
}
