import {
  boolean,
  choice,
  code,
  count,
  defineModel,
  email,
  slug,
  standardFeatures,
  text,
  url,
} from 'plinth/plugin';
import { authorityTypes } from './choices.ts';
import { API } from './key-fields.ts';

export const authority = defineModel('ssl.certificateauthority', {
  name: 'certificate authority',
  summary: 'Someone who issues certificates.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    slug: slug({ required: true, unique: true, searchWeight: 110 }),
    type: choice(authorityTypes, { required: true, description: 'Who runs it, and how.' }),
    issuer_pattern: text({
      max: 255,
      description: 'An imported certificate is its own if the issuer contains this, in any case.',
    }),
    is_approved: boolean({
      default: true,
      label: 'Approved',
      description: 'Whether its certificates may be used.',
    }),
    description: text({ searchWeight: 500 }),
    website_url: url({ label: 'Website', description: 'Its home page.' }),
    portal_url: url({ label: 'Portal', description: 'Where certificates are ordered.' }),
    contact_email: email({ description: 'Where to write to it.' }),
    ca_certificate: code({
      label: 'CA certificate',
      description: 'Its own certificate, as PEM or as DER in base64. Anyone can download it.',
    }),
    crl: code({
      label: 'CRL',
      description: 'Its revocation list, as PEM or as DER in base64. Anyone can download it.',
    }),
    certificate_count: count('certificates'),
  },
  brief: ['name', 'slug', 'type'],
  listColumns: ['name', 'type', 'issuer_pattern', 'is_approved', 'certificate_count'],
  rest: { path: `${API}certificate-authorities/` },
});
