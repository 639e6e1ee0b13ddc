import { setting, type Tools } from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { vrf } from '@plinth/schema/models';
import { z } from 'zod';

const enforceGlobalUnique = setting(
  'ENFORCE_GLOBAL_UNIQUE',
  z.stringbool().default(true),
  'Whether prefixes and addresses outside any VRF must be unique.',
);

export interface InVrf extends AnyRow {
  vrf_id: number | null;
}

/** The rows whose VRF, or the global table, allows no duplicates. */
export async function heldUnique<R extends InVrf>(
  rows: readonly R[],
  { context, load }: Tools<R>,
): Promise<R[]> {
  const ids = rows.map((row) => row.vrf_id);
  const vrfs = await load(vrf, ids);
  const globally = context.runtime.settings.get(enforceGlobalUnique);
  return rows.filter(({ vrf_id }) => (vrf_id ? vrfs.get(vrf_id)?.enforce_unique : globally));
}

export function tableName({ vrf_id }: InVrf): string {
  return vrf_id ? 'this VRF' : 'the global table';
}
