import { type Context, createObjects, findRows, models } from 'plinth/plugin';
import { builtinRoles } from './adapters/load.ts';
import { order } from './models/order.ts';

export async function demo(context: Context): Promise<void> {
  const [circuit] = await findRows(context, models.circuit, {
    ordering: ['commit_rate'],
    limit: 1,
  });
  const [a, b] = await findRows(context, models.site, { limit: 2 });
  if (!circuit || !a || !b || (await builtinRoles(context.runtime)).length < 2) return;
  await createObjects(context, order, [
    {
      name: `Upgrade ${circuit.cid}`,
      order_type: 'upgrade',
      bandwidth: '2.5G',
      circuit_id: circuit.id,
    },
    {
      ...{
        name: `Link ${a.name} and ${b.name}`,
        order_type: 'new_circuit',
        bandwidth: '10G',
        circuit_reference: 'CIR-004217',
      },
      ...{
        provider_id: circuit.provider_id,
        circuit_type_id: circuit.type_id,
        location_a_id: a.id,
        location_b_id: b.id,
      },
    },
  ]);
}
