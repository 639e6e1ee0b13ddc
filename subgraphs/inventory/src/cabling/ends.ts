import { type Context, findRows, groupBy, type Input } from '@plinth/kit';
import { idKind, InvalidValue, isObject, objectTypeKind, type RowOf } from '@plinth/schema';
import { cableTermination } from '@plinth/schema/models';
import { CABLED_TYPES, nodeOf, type PathNode } from './nodes.ts';
import type { End } from '@plinth/schema/cable-profiles';

export type Termination = RowOf<typeof cableTermination>;

export const END_FIELDS: Readonly<Record<End, string>> = {
  A: 'a_terminations',
  B: 'b_terminations',
};

export const ENDS: readonly End[] = ['A', 'B'];

const cabledType = objectTypeKind(CABLED_TYPES);

/** The ports that a write gives for one end; nothing where it leaves that end alone. */
export function givenEnd(input: Input, end: End): PathNode[] | undefined {
  const given = input[END_FIELDS[end]];
  if (given === undefined) return undefined;
  const expected = 'Expected a list such as [{"object_type": "dcim.interface", "object_id": 12}].';
  if (!Array.isArray(given)) throw new InvalidValue(expected);
  return given.map((item: unknown) => {
    if (!isObject(item) || !item.object_type || !item.object_id) throw new InvalidValue(expected);
    return nodeOf(cabledType.parse(item.object_type), idKind.parse(item.object_id));
  });
}

export function portOf({ termination_type: type, termination_id: id }: Termination): PathNode {
  return nodeOf(type, id);
}

/** By cable, in the order of their connectors. */
export async function terminationsOf(
  context: Context,
  cables: readonly number[],
): Promise<Map<number, Termination[]>> {
  const where = { cable_id__in: cables };
  const rows =
    cables.length > 0
      ? await findRows(context, cableTermination, { where, ordering: ['connector'] })
      : [];
  return groupBy(rows, (row) => row.cable_id);
}
