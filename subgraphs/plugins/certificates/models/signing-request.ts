import {
  choice,
  code,
  dateTime,
  defineModel,
  derived,
  link,
  markdown,
  standardFeatures,
  text,
} from 'plinth/plugin';
import { requestStatuses } from './choices.ts';
import { API, keyFields } from './key-fields.ts';

/** The field that holds each attribute of a subject. */
export const SUBJECT = {
  CN: 'common_name',
  O: 'organization',
  OU: 'organizational_unit',
  L: 'locality',
  ST: 'state',
  C: 'country',
};

function subjectOf(row: Record<string, string>): string {
  return Object.entries(SUBJECT)
    .flatMap(([key, field]) => (row[field] ? `${key}=${row[field]}` : []))
    .join(', ');
}

export const signingRequest = defineModel('ssl.certificatesigningrequest', {
  name: 'signing request',
  summary: 'A request for a certificate (CSR).',
  features: standardFeatures,
  fields: {
    ...keyFields,
    status: choice(requestStatuses, { default: 'pending' }),
    organization: text({ max: 255, description: 'The O of its subject.' }),
    organizational_unit: text({ max: 255, description: 'The OU of its subject.' }),
    locality: text({ max: 255, description: 'The L of its subject.' }),
    state: text({ max: 255, description: 'The ST of its subject.' }),
    country: text({ max: 2, description: 'The C of its subject.' }),
    subject_string: derived(text(), {
      uses: Object.values(SUBJECT),
      value: subjectOf,
      label: 'Subject',
      description: 'Its subject in one line.',
    }),
    pem_content: code({ required: true, label: 'PEM', description: 'The request itself.' }),
    requested_date: dateTime({ readOnly: true, description: 'When it was imported.' }),
    requested_by: text({ max: 255, description: 'Who asked for the certificate.' }),
    target_ca: text({ max: 255, label: 'Target CA', description: 'Who is to sign it.' }),
    resulting_certificate: link('ssl.certificate', {
      onDelete: 'clear',
      reverse: 'signing_requests',
      description: 'The certificate that came of it.',
    }),
    notes: markdown({ description: 'Anything else about the request.' }),
  },
  display: 'common_name',
  ordering: ['-requested_date'],
  unique: [['fingerprint_sha256']],
  brief: ['common_name', 'status'],
  listColumns: [
    'common_name',
    'status',
    'organization',
    'algorithm',
    'requested_by',
    'requested_date',
  ],
  rest: { path: `${API}csrs/` },
});
