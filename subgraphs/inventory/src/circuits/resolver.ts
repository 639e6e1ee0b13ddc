import {
  allGuards,
  asSystem,
  type Context,
  findRows,
  Guarded,
  invalid,
  may,
  mayOn,
  notFound,
  objectTypeOf,
  rowsById,
  takeLocks,
  toId,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { circuit, circuitTermination } from '@plinth/schema/models';
import { Arg, Ctx, ID, Mutation, Resolver } from 'type-graphql';

@Resolver()
export class CircuitResolver {
  @Mutation(() => objectTypeOf(circuit), {
    description: 'Makes the A end of a circuit its Z end and the Z end its A end. Cables stay.',
  })
  @Guarded(allGuards(may('change', circuitTermination), mayOn('view', circuit)))
  circuit_swap_terminations(
    @Ctx() outer: Context,
    @Arg('id', () => ID, { description: 'The ID of the circuit.' }) given: string,
  ): Promise<AnyRow> {
    const id = toId(given);
    return writeTransaction(outer, async (context) => {
      await takeLocks(context, [`circuit:${id}`]);
      if ((await rowsById(context, circuit, [id], { select: [] })).size === 0)
        throw notFound(circuit, given);
      const system = asSystem(context, 'both ends must move, or neither');
      const ends = await findRows(system, circuitTermination, { where: { circuit_id: id } });
      if (ends.length === 0) throw invalid('id', 'The circuit has no termination to swap.');
      const swapped = ends.map((end) => ({
        id: end.id,
        term_side: end.term_side === 'A' ? 'Z' : 'A',
      }));
      await updateObjects(context, circuitTermination, swapped);
      return { id };
    });
  }
}
