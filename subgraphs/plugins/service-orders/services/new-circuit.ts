import { asSystem, type Context, findRows, InvalidInput, upsertObjects } from 'plinth/plugin';
import type { Adapters } from '../adapters/interfaces.ts';
import { type Detail, detailFaults, type Fault, newCircuitDetail } from '../models/detail.ts';
import type { Order } from '../models/order.ts';
import { kbpsOf } from '../models/validators.ts';
import type { OrderService } from './order-service.ts';

const own = (context: Context): Context => asSystem(context, 'a detail is part of its order');

async function detailOf(context: Context, { id }: Order): Promise<Detail | undefined> {
  return (await findRows(own(context), newCircuitDetail, { where: { order_id: id } }))[0];
}

async function referenceFaults(
  context: Context,
  { circuits, locations }: Adapters,
  given: Partial<Detail>,
): Promise<Fault[]> {
  const faults = detailFaults(given);
  if (faults.length > 0) return faults;
  const detail = given as Detail;
  const found = [
    ['provider_id', 'provider', await circuits.providerExists(context, detail.provider_id)],
    ['circuit_type_id', 'circuit type', await circuits.typeExists(context, detail.circuit_type_id)],
    ['location_a_id', 'site', await locations.exists(context, detail.location_a_id)],
    ['location_b_id', 'site', await locations.exists(context, detail.location_b_id)],
  ] as const;
  return found
    .filter(([, , exists]) => !exists)
    .map(([field, what]) => [field, `There is no ${what} with the ID ${detail[field]}.`]);
}

export const newCircuitService: OrderService = {
  async checkReferences(context, adapters, order, given) {
    if (order.circuit_id && order.status !== 'completed')
      return [['circuit_id', 'An order for a new circuit gets this when the circuit is made.']];
    return referenceFaults(context, adapters, { ...(await detailOf(context, order)), ...given });
  },

  async saveDetail(context, { locations }, order, given) {
    const stored = await detailOf(context, order);
    const input: Partial<Detail> = { id: stored?.id, order_id: order.id, ...given };
    for (const end of ['location_a', 'location_b'] as const) {
      const site = given[`${end}_id`] ?? stored![`${end}_id`];
      const keepsItsText = given[end] === undefined && site === stored?.[`${end}_id`];
      if (given[end] || keepsItsText) continue;
      const [name] = await locations.displayNames(context, [site]);
      input[end] = [...(name ?? '')].slice(0, 200).join('');
    }
    await upsertObjects(own(context), newCircuitDetail, [input]);
  },

  async provision(context, adapters, order) {
    const detail = await detailOf(context, order);
    const faults = await referenceFaults(context, adapters, detail ?? {});
    if (!detail || faults.length > 0)
      throw new InvalidInput(faults.map(([field, message]) => ({ field, message })));
    return adapters.circuits.create(context, {
      reference: detail.circuit_reference,
      providerId: detail.provider_id,
      typeId: detail.circuit_type_id,
      kbps: kbpsOf(order.bandwidth),
      siteIds: [detail.location_a_id, detail.location_b_id],
    });
  },
};
