import { circuit } from '@plinth/schema/models';
import type { Call, Endpoint } from '../endpoint.ts';
import { fullShape } from '../shape.ts';

export const circuitActions: readonly Endpoint[] = [
  {
    method: 'POST',
    path: '/api/circuits/circuits/{id}/swap-terminations/',
    summary: 'Swaps the A and Z ends of the circuit.',
    async answer(call: Call): Promise<unknown> {
      const shape = fullShape(circuit);
      const { swapped } = await call.graphql<{ swapped: Record<string, unknown> }>(
        `mutation ($id: ID!) { swapped: circuit_swap_terminations(id: $id) ${shape.selection} }`,
        { id: call.id },
      );
      return shape.present(swapped, call.context.request.origin);
    },
  },
];
