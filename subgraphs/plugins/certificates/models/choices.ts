import { choices } from 'plinth/plugin';

export const authorityTypes = choices('CertificateAuthorityKind', [
  ['public', 'Public'],
  ['internal', 'Internal'],
  ['acme', 'ACME'],
]);

export const algorithms = choices('CertificateAlgorithm', [
  ['rsa', 'RSA'],
  ['ecdsa', 'ECDSA'],
  ['ed25519', 'Ed25519'],
]);

export const certificateStatuses = choices('CertificateStatus', [
  ['active', 'Active', { color: 'green' }],
  ['expired', 'Expired', { color: 'red' }],
  ['replaced', 'Replaced', { color: 'gray' }],
  ['revoked', 'Revoked', { color: 'orange' }],
  ['pending', 'Pending', { color: 'blue' }],
]);

export const expiryStatuses = choices('CertificateExpiryStatus', [
  ['expired', 'Expired', { color: 'red' }],
  ['critical', 'Critical', { color: 'orange' }],
  ['warning', 'Warning', { color: 'yellow' }],
  ['ok', 'OK', { color: 'green' }],
]);

export const chainStatuses = choices('CertificateChainStatus', [
  ['unknown', 'Unknown', { color: 'gray' }],
  ['self_signed', 'Self-signed', { color: 'blue' }],
  ['no_chain', 'No chain', { color: 'yellow' }],
  ['valid', 'Valid', { color: 'green' }],
  ['invalid', 'Invalid', { color: 'red' }],
]);

export const acmeProviders = choices('AcmeProvider', [
  ['letsencrypt', 'Let’s Encrypt'],
  ['letsencrypt_staging', 'Let’s Encrypt (staging)'],
  ['zerossl', 'ZeroSSL'],
  ['buypass', 'Buypass'],
  ['google', 'Google Trust Services'],
  ['digicert', 'DigiCert'],
  ['sectigo', 'Sectigo'],
  ['other', 'Other'],
]);

export const acmeChallenges = choices('AcmeChallenge', [
  ['http-01', 'HTTP-01'],
  ['dns-01', 'DNS-01'],
  ['tls-alpn-01', 'TLS-ALPN-01'],
  ['unknown', 'Unknown'],
]);

export const renewalStatuses = choices('AcmeRenewalStatus', [
  ['not_acme', 'Not ACME', { color: 'gray' }],
  ['manual', 'Manual', { color: 'blue' }],
  ['expired', 'Expired', { color: 'red' }],
  ['due', 'Due', { color: 'yellow' }],
  ['ok', 'OK', { color: 'green' }],
]);

export const requestStatuses = choices('SigningRequestStatus', [
  ['pending', 'Pending', { color: 'yellow' }],
  ['approved', 'Approved', { color: 'green' }],
  ['rejected', 'Rejected', { color: 'red' }],
  ['issued', 'Issued', { color: 'cyan' }],
  ['expired', 'Expired', { color: 'gray' }],
]);

export const policyTypes = choices('CompliancePolicyKind', [
  ['chain_required', 'Chain required'],
  ['min_key_size', 'Minimum key size'],
  ['max_validity_days', 'Maximum validity'],
  ['algorithm_allowed', 'Allowed algorithms'],
  ['algorithm_forbidden', 'Forbidden algorithms'],
  ['issuer_allowed', 'Allowed issuers'],
  ['issuer_forbidden', 'Forbidden issuers'],
  ['expiry_warning', 'Expiry warning'],
  ['san_required', 'SANs required'],
  ['wildcard_forbidden', 'No wildcards'],
]);

export const severities = choices('ComplianceSeverity', [
  ['critical', 'Critical', { color: 'red' }],
  ['warning', 'Warning', { color: 'yellow' }],
  ['info', 'Info', { color: 'blue' }],
]);

export const results = choices('ComplianceResult', [
  ['pass', 'Pass', { color: 'green' }],
  ['fail', 'Fail', { color: 'red' }],
  ['error', 'Error', { color: 'orange' }],
  ['skipped', 'Skipped', { color: 'gray' }],
]);
