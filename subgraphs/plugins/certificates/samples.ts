import type { Overrides } from '../../../test/harness/sample-overrides.ts';

const REQUEST = `-----BEGIN CERTIFICATE REQUEST-----
MIGcMFACAQAwHTEbMBkGA1UEAwwSc2FtcGxlLmV4YW1wbGUuY29tMCowBQYDK2Vw
AyEAFc+FNmolrP7AqPV55PWMb56Tb+Sy2bo0qw+R4UwY9ZKgADAFBgMrZXADQQAF
EukQMPwxFSbpAh18CCJvLXvbJshkQMZzdnwHslIIY5R1dWLihVzChYchen1t2dW0
V7Q8D5GHPhtwO/jQ9/AK
-----END CERTIFICATE REQUEST-----`;

const key: Overrides[string] = {
  fingerprint_sha256: ({ n }) => n.toString(16).padStart(64, '0'),
  algorithm: () => 'ecdsa',
};

export default {
  'ssl.certificate': {
    ...key,
    serial_number: ({ n }) => n.toString(16),
    valid_from: () => '2020-01-01',
  },
  'ssl.certificatesigningrequest': { ...key, pem_content: () => REQUEST },
} satisfies Overrides;
