import {
  type AnyRow,
  asSystem,
  type Context,
  findRows,
  invalid,
  provide,
  type Provider,
  rowsById,
  rule,
  toId,
  upsertObjects,
  type WriteHook,
} from 'plinth/plugin';
import type { Certificate } from './models/certificate.ts';
import { check, policy } from './models/compliance.ts';
import { judge, parameterFault } from './policies.ts';

export const parametersFitThePolicy: WriteHook = rule(policy, (rows, { refuse }) => {
  for (const row of rows) {
    const fault = parameterFault(row);
    if (fault) refuse(row, 'parameters', fault);
  }
});

export const severity: Provider = provide(
  check,
  'severity',
  ['policy_id'],
  async (rows, context) => {
    const policies = await rowsById(
      context,
      policy,
      rows.map((row) => row.policy_id),
      { select: ['severity'] },
    );
    return rows.map((row) => policies.get(row.policy_id)?.severity ?? null);
  },
);

/** Runs the policies that the caller may view, and gives the checks that they may view. */
export async function runChecks(
  context: Context,
  certificate: Certificate,
  ids?: readonly string[] | null,
): Promise<AnyRow[]> {
  const policies = await findRows(context, policy, {
    where: ids ? { id__in: ids.map(toId) } : undefined,
  });
  const unknown = ids?.find((id) => !policies.some((one) => one.id === toId(id)));
  if (unknown !== undefined)
    throw invalid('policy_ids', `There is no policy with the ID ${toId(unknown)}.`);
  const system = asSystem(context, 'only Plinth writes the results of checks');
  const earlier = await findRows(system, check, { where: { certificate_id: certificate.id } });
  const inputs = policies
    .filter(
      ({ enabled, tenant_id }) =>
        enabled && (tenant_id === null || tenant_id === certificate.tenant_id),
    )
    .map((one) => ({
      ...{
        id: earlier.find((row) => row.policy_id === one.id)?.id,
        certificate_id: certificate.id,
        policy_id: one.id,
      },
      ...judge(certificate, one),
      checked_at: new Date().toISOString(),
    }));
  const written = await upsertObjects(system, check, inputs, { trusted: true });
  return findRows(context, check, { where: { id__in: written.map(({ id }) => id) } });
}
