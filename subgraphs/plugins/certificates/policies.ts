import { z } from 'plinth/plugin';
import type { Certificate } from './models/certificate.ts';
import { algorithms } from './models/choices.ts';
import type { Policy } from './models/compliance.ts';
import { DAY_MS, daysRemaining } from './models/lifetime.ts';

/** Nothing where the policy does not apply to the certificate. */
type Finding = readonly [passes: boolean, found: string | number, expected: string] | undefined;

interface Test {
  readonly parameters: z.ZodType;
  run(certificate: Certificate, parameters: unknown): Finding;
}

function test<S extends z.ZodRawShape>(
  shape: S,
  run: (certificate: Certificate, parameters: z.infer<z.ZodObject<S>>) => Finding,
): Test {
  const parameters = z.strictObject(shape);
  return { parameters, run: (certificate, given) => run(certificate, parameters.parse(given)) };
}

const count = z.int().min(0);
const ALGORITHMS = {
  algorithms: z.array(
    z
      .string()
      .toLowerCase()
      .pipe(z.enum(algorithms.options.map(({ value }) => value))),
  ),
};
const ISSUERS = { issuers: z.array(z.string().min(1)) };
const mentions = (issuer: string, entries: string[]): boolean =>
  entries.some((entry) => issuer.toLowerCase().includes(entry.toLowerCase()));

const TESTS: Readonly<Record<Policy['policy_type'], Test>> = {
  min_key_size: test({ min_bits: count }, ({ algorithm, key_size }, { min_bits }) =>
    algorithm === 'rsa'
      ? [key_size! >= min_bits, `${key_size} bits`, `at least ${min_bits} bits`]
      : undefined,
  ),
  max_validity_days: test({ max_days: count }, ({ valid_from, valid_to }, { max_days }) => {
    const days = Math.ceil((Date.parse(valid_to) - Date.parse(valid_from)) / DAY_MS);
    return [days <= max_days, `${days} days`, `at most ${max_days} days`];
  }),
  algorithm_allowed: test(ALGORITHMS, ({ algorithm }, given) => [
    given.algorithms.includes(algorithm),
    algorithm,
    `one of ${given.algorithms.join(', ')}`,
  ]),
  algorithm_forbidden: test(ALGORITHMS, ({ algorithm }, given) => [
    !given.algorithms.includes(algorithm),
    algorithm,
    `none of ${given.algorithms.join(', ')}`,
  ]),
  issuer_allowed: test(ISSUERS, ({ issuer }, { issuers }) => [
    mentions(issuer, issuers),
    issuer,
    `one of ${issuers.join(', ')}`,
  ]),
  issuer_forbidden: test(ISSUERS, ({ issuer }, { issuers }) => [
    !mentions(issuer, issuers),
    issuer,
    `none of ${issuers.join(', ')}`,
  ]),
  expiry_warning: test({ warning_days: count }, (row, { warning_days }) => [
    daysRemaining(row) > warning_days,
    `${daysRemaining(row)} days left`,
    `more than ${warning_days} days left`,
  ]),
  chain_required: test({}, ({ issuer_chain }) => [
    !!issuer_chain,
    issuer_chain ? 'a chain' : 'no chain',
    'a chain',
  ]),
  san_required: test({ min_count: count.default(1) }, ({ sans }, { min_count }) => [
    sans.length >= min_count,
    `${sans.length} SANs`,
    `at least ${min_count}`,
  ]),
  wildcard_forbidden: test({}, ({ common_name, sans }) => {
    const wildcard = [common_name, ...sans].find((name) => /^(DNS:)?\*\./.test(name));
    return [!wildcard, wildcard ?? 'no wildcard', 'no wildcard'];
  }),
};

export function parameterFault({ policy_type, parameters }: Policy): string | undefined {
  const { error } = TESTS[policy_type].parameters.safeParse(parameters);
  return error?.issues.map(({ path, message }) => `${[...path, message].join(': ')}.`).join(' ');
}

const clipped = (value: string | number): string => [...String(value)].slice(0, 255).join('');

/** The fields of a check. */
export function judge(certificate: Certificate, policy: Policy): Record<string, string> {
  const blank = { checked_value: '', expected_value: '' };
  const fault = parameterFault(policy);
  if (fault)
    return { ...blank, result: 'error', message: `The policy’s parameters are wrong. ${fault}` };
  const finding = TESTS[policy.policy_type].run(certificate, policy.parameters);
  if (!finding)
    return {
      ...blank,
      result: 'skipped',
      message: 'The policy does not apply to this kind of key.',
    };
  const [passes, found, expected] = finding;
  return {
    result: passes ? 'pass' : 'fail',
    message: passes ? `It has ${found}.` : `It has ${found}, but needs ${expected}.`,
    checked_value: clipped(found),
    expected_value: clipped(expected),
  };
}
