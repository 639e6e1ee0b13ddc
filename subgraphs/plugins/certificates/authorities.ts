import { type AnyRow, asSystem, type Context, createObjects, findRows } from 'plinth/plugin';
import { authority } from './models/authority.ts';
import { onlyBlockIn } from './x509/pem.ts';

const COMMON = [
  {
    name: "Let's Encrypt",
    slug: 'lets-encrypt',
    type: 'acme',
    website_url: 'https://letsencrypt.org/',
  },
  { name: 'DigiCert', slug: 'digicert', type: 'public', website_url: 'https://www.digicert.com/' },
  { name: 'Sectigo', slug: 'sectigo', type: 'public', website_url: 'https://www.sectigo.com/' },
  {
    name: 'GlobalSign',
    slug: 'globalsign',
    type: 'public',
    website_url: 'https://www.globalsign.com/',
  },
];

export async function addCommonAuthorities(context: Context): Promise<AnyRow[]> {
  const known = await findRows(context, authority, { select: ['name', 'slug'] });
  const missing = COMMON.filter(
    ({ name, slug }) => !known.some((one) => one.name === name || one.slug === slug),
  );
  return createObjects(
    context,
    authority,
    missing.map((one) => ({ ...one, issuer_pattern: one.name })),
  );
}

export async function authorityOf(context: Context, issuer: string): Promise<number | undefined> {
  const authorities = await findRows(context, authority, {
    select: ['issuer_pattern'],
    ordering: [],
  });
  // A name escapes its commas, which a pattern need not.
  const spellings = [issuer, issuer.replace(/\\(.)/g, '$1')].map((text) => text.toLowerCase());
  return authorities
    .filter(
      ({ issuer_pattern }) =>
        issuer_pattern && spellings.some((text) => text.includes(issuer_pattern.toLowerCase())),
    )
    .sort((a, b) => b.issuer_pattern.length - a.issuer_pattern.length)[0]?.id;
}

export async function publishedDer(
  context: Context,
  slug: string,
  field: 'ca_certificate' | 'crl',
): Promise<string | null> {
  const system = asSystem(context, 'clients fetch CA certificates and CRLs without signing in');
  const [row] = await findRows(system, authority, { where: { slug }, select: [field] });
  return row?.[field]
    ? onlyBlockIn(row[field], field === 'crl' ? 'X509 CRL' : 'CERTIFICATE').toString('base64')
    : null;
}
