import {
  boolean,
  choice,
  dateTime,
  defineModel,
  expression,
  jsonObject,
  link,
  provided,
  type RowOf,
  sql,
  standardFeatures,
  text,
} from 'plinth/plugin';
import { policyTypes, results, severities } from './choices.ts';
import { API } from './key-fields.ts';

export const policy = defineModel('ssl.compliancepolicy', {
  name: 'compliance policy',
  summary: 'Something that certificates are expected to meet.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    policy_type: choice(policyTypes, { required: true, description: 'What it checks.' }),
    severity: choice(severities, { required: true, description: 'How much a failure matters.' }),
    enabled: boolean({ default: true, description: 'Whether checks include it.' }),
    parameters: jsonObject({
      default: {},
      description: 'What its type needs, such as `{"min_bits": 2048}`.',
    }),
    tenant: link('tenancy.tenant', { description: 'Limits it to this tenant’s certificates.' }),
    description: text({ searchWeight: 500 }),
  },
  brief: ['name', 'policy_type', 'severity'],
  listColumns: ['name', 'policy_type', 'severity', 'enabled', 'tenant'],
  rest: { path: `${API}compliance-policies/` },
});

export type Policy = RowOf<typeof policy>;

const found = { readOnly: true } as const;

export const check = defineModel('ssl.compliancecheck', {
  name: 'compliance check',
  summary: 'How a certificate last fared against a policy.',
  features: ['change_logging', 'event_rules', 'export_templates', 'tags'],
  fields: {
    certificate: link('ssl.certificate', {
      ...found,
      required: true,
      onDelete: 'cascade',
      reverse: 'compliance_checks',
      description: 'What was checked.',
    }),
    policy: link('ssl.compliancepolicy', {
      ...found,
      required: true,
      onDelete: 'cascade',
      reverse: 'checks',
      description: 'What it was checked against.',
    }),
    result: choice(results, { ...found, required: true, description: 'The outcome.' }),
    message: text({ ...found, description: 'The outcome in words.' }),
    checked_at: dateTime({ ...found, description: 'When it was checked.' }),
    checked_value: text({ ...found, max: 255, description: 'What the certificate has.' }),
    expected_value: text({ ...found, max: 255, description: 'What the policy asks for.' }),
    is_passing: expression(boolean(), (row) => sql`${row}.result = 'pass'`, {
      description: 'Whether it passed.',
    }),
    is_failing: expression(boolean(), (row) => sql`${row}.result = 'fail'`, {
      description: 'Whether it failed.',
    }),
    severity: provided(choice(severities), { description: 'That of the policy.' }),
  },
  display: {
    uses: ['certificate', 'policy'],
    value: async (_, read) => `${await read('certificate')}: ${await read('policy')}`,
  },
  unique: [['certificate', 'policy']],
  quickSearch: ['certificate__common_name', 'policy__name'],
  operations: ['update', 'delete'],
  access: { hiddenWith: 'certificate' },
  brief: ['result'],
  listColumns: ['certificate', 'policy', 'result', 'severity', 'checked_value', 'expected_value'],
  rest: { path: `${API}compliance-checks/` },
});
