import {
  choice,
  integer,
  InvalidValue,
  link,
  listOf,
  text,
  textKind,
  valueField,
} from 'plinth/plugin';
import { algorithms } from './choices.ts';

export const API = '/api/plugins/ssl/';

const fingerprintKind = textKind('text', { max: 95 }, (given) => {
  const digits = given.replaceAll(':', '').toUpperCase();
  if (!/^[\dA-F]{64}$/.test(digits))
    throw new InvalidValue('Expected 32 bytes in hex, as in 3F:A0:….');
  return digits.replace(/..(?!$)/g, '$&:');
});

/** What certificates and signing requests have in common. */
export const keyFields = {
  common_name: text({
    required: true,
    max: 255,
    index: true,
    searchWeight: 100,
    description: 'The CN of its subject.',
  }),
  sans: listOf(text(), {
    default: [],
    label: 'SANs',
    description: 'Its subject alternative names.',
  }),
  algorithm: choice(algorithms, { required: true, description: 'The algorithm of its key.' }),
  key_size: integer({ min: 1, description: 'The bits of an RSA key or of an ECDSA curve.' }),
  fingerprint_sha256: valueField<string>(fingerprintKind, {
    required: true,
    label: 'SHA-256 fingerprint',
    searchWeight: 200,
    description: 'The digest of its DER form.',
  }),
  tenant: link('tenancy.tenant'),
};
