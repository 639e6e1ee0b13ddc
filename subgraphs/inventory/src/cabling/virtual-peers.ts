import { asSystem, type Context, findRows, type ObjectRef } from '@plinth/kit';
import { virtualCircuitTermination } from '@plinth/schema/models';

const FACING: Readonly<Record<string, string>> = { peer: 'peer', hub: 'spoke', spoke: 'hub' };

/** For each of the interfaces that ends a virtual circuit, the terminations that it reaches. */
export async function virtualPeersOf(
  context: Context,
  interfaces: readonly number[],
): Promise<Map<number, ObjectRef[]>> {
  const system = asSystem(context, 'finding peers, which are checked one by one as they load');
  const ends = await findRows(system, virtualCircuitTermination, {
    where: { virtual_circuit__terminations__interface__in: interfaces },
    ordering: [],
  });
  const peersOf = (end: (typeof ends)[number]): ObjectRef[] =>
    ends
      .filter(
        (other) =>
          other !== end &&
          other.virtual_circuit_id === end.virtual_circuit_id &&
          other.role === FACING[end.role],
      )
      .map(({ id }) => ({ type: virtualCircuitTermination.key, id }));
  return new Map(ends.map((end) => [end.interface_id, peersOf(end)]));
}
