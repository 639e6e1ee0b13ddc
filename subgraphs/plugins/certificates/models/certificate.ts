import {
  boolean,
  by,
  choice,
  code,
  count,
  custom,
  dateTime,
  defineModel,
  derived,
  email,
  expression,
  having,
  integer,
  InvalidValue,
  link,
  markdown,
  provided,
  type RowOf,
  smallInteger,
  sql,
  standardFeatures,
  text,
  textKind,
  url,
  valueField,
} from 'plinth/plugin';
import {
  acmeChallenges,
  acmeProviders,
  certificateStatuses,
  chainStatuses,
  expiryStatuses,
  renewalStatuses,
} from './choices.ts';
import { API, keyFields } from './key-fields.ts';
import { daysExpired, daysRemaining, isExpired, renewalIsDue, renewalStatus } from './lifetime.ts';

/** One spelling for each number, so that a serial cannot be entered twice. */
function plainHex(given: string): string {
  const digits = given.replaceAll(':', '').toUpperCase();
  if (!/^[\dA-F]+$/.test(digits)) throw new InvalidValue('Expected a number in hex.');
  return digits.replace(/^0+(?!$)/, '');
}

const serialKind = textKind('text', { max: 255 }, plainHex);
const END = ['valid_to'];
const RENEWAL = ['valid_to', 'is_acme', 'acme_auto_renewal', 'acme_renewal_days'];

export const certificate = defineModel('ssl.certificate', {
  name: 'certificate',
  summary: 'An X.509 certificate, without its private key.',
  features: standardFeatures,
  fields: {
    ...keyFields,
    status: choice(certificateStatuses, { default: 'active', index: true }),
    issuer: text({
      required: true,
      max: 500,
      searchWeight: 400,
      description: 'The name of the signer.',
    }),
    serial_number: valueField<string>(serialKind, {
      required: true,
      searchWeight: 150,
      description: 'The issuer’s number for it, in hex.',
    }),
    issuing_ca: link('ssl.certificateauthority', {
      onDelete: 'clear',
      reverse: 'certificates',
      label: 'Issuing CA',
      description: 'The authority that issued it.',
    }),
    valid_from: dateTime({ required: true, description: 'When it comes into force.' }),
    valid_to: dateTime({ required: true, index: true, description: 'When it expires.' }),
    replaced_by: link('ssl.certificate', {
      onDelete: 'clear',
      reverse: 'replaces',
      description: 'Its successor. Setting it makes the status `replaced`.',
    }),
    pem_content: code({ label: 'PEM', description: 'The certificate itself.' }),
    issuer_chain: code({
      description: 'The certificates of its issuers in PEM, the nearest first.',
    }),
    private_key_location: text({ max: 500, description: 'A note of where the key is kept.' }),
    comments: markdown({ searchWeight: 5000 }),
    chain_status: choice(chainStatuses, {
      default: 'unknown',
      readOnly: true,
      description: 'What the last validation found.',
    }),
    chain_validation_message: text({ readOnly: true, description: 'Why it found that.' }),
    chain_validated_at: dateTime({
      readOnly: true,
      description: 'When the chain was last validated.',
    }),
    chain_depth: integer({
      readOnly: true,
      description: 'How many certificates the chain has, with this one.',
    }),
    is_acme: boolean({ label: 'ACME', description: 'Whether it is issued through ACME.' }),
    acme_auto_renewal: boolean({
      label: 'ACME auto-renewal',
      description: 'Whether a client renews it by itself.',
    }),
    acme_provider: choice(acmeProviders, {
      label: 'ACME provider',
      description: 'Who runs the ACME server.',
    }),
    acme_challenge_type: choice(acmeChallenges, {
      label: 'ACME challenge',
      description: 'How control of the names is proved.',
    }),
    acme_account_email: email({
      label: 'ACME account',
      description: 'The address of the ACME account.',
    }),
    acme_server_url: url({
      max: 500,
      label: 'ACME server',
      description: 'The address of the ACME directory.',
    }),
    acme_last_renewed: dateTime({
      label: 'ACME last renewed',
      description: 'When it was last renewed.',
    }),
    acme_renewal_days: smallInteger({
      label: 'ACME renewal days',
      description: 'How many days before expiry it is renewed; 30 unless given.',
    }),
    days_remaining: derived(integer(), {
      uses: END,
      value: daysRemaining,
      description: 'Days until it expires, rounded down.',
    }),
    days_expired: derived(integer(), {
      uses: END,
      value: daysExpired,
      description: 'Whole days since it expired.',
    }),
    is_expired: derived(boolean(), {
      uses: END,
      value: isExpired,
      description: 'Whether it has expired.',
    }),
    is_critical: provided(boolean(), {
      description: 'Whether it expires within `SSL_EXPIRY_CRITICAL_DAYS`.',
    }),
    is_expiring_soon: provided(boolean(), {
      description: 'Whether it expires within `SSL_EXPIRY_WARNING_DAYS`.',
    }),
    expiry_status: provided(choice(expiryStatuses), { description: 'How near its end is.' }),
    acme_renewal_due: derived(boolean(), {
      uses: RENEWAL,
      value: renewalIsDue,
      label: 'ACME renewal due',
      description: 'Whether it is time to renew it.',
    }),
    acme_renewal_status: derived(choice(renewalStatuses), {
      uses: RENEWAL,
      value: renewalStatus,
      label: 'ACME renewal',
      description: 'Where its renewal stands.',
    }),
    chain_is_valid: expression(
      boolean(),
      (row) => sql`${row}.chain_status in ('valid', 'self_signed')`,
      { description: 'Whether its chain is valid, or it is self-signed.' },
    ),
    chain_needs_validation: expression(boolean(), (row) => sql`${row}.chain_status = 'unknown'`, {
      description: 'Whether its chain has not been validated.',
    }),
    assignment_count: count('assignments'),
  },
  display: 'common_name',
  handle: 'common_name',
  ordering: ['common_name', '-valid_to'],
  unique: [['serial_number', 'issuer']],
  filters: {
    expires_within: custom(
      smallInteger(),
      (days) => ({
        $sql: (row) =>
          sql`${row}.valid_to >= now() and ${row}.valid_to < now() + make_interval(days => ${days + 1}::integer)`,
      }),
      'Unexpired, with at most this many days left.',
    ),
    has_assignments: having('assignments'),
    device_id: by('assignments__device'),
    virtual_machine_id: by('assignments__virtualmachine'),
    service_id: by('assignments__service'),
  },
  brief: ['common_name', 'status', 'valid_to'],
  searchShows: ['issuer', 'status', 'valid_to'],
  listColumns: [
    'common_name',
    'status',
    'issuing_ca',
    'valid_to',
    'days_remaining',
    'expiry_status',
    'chain_status',
    'assignment_count',
  ],
  rest: { path: `${API}certificates/`, plain: ['expiry_status', 'acme_renewal_status'] },
});

export type Certificate = RowOf<typeof certificate>;
