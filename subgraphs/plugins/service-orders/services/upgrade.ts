import { invalid } from 'plinth/plugin';
import { kbpsOf } from '../models/validators.ts';
import type { OrderService } from './order-service.ts';

const noCircuit = (id: number): string => `There is no circuit with the ID ${id}.`;

export const upgradeService: OrderService = {
  async checkReferences(context, { circuits }, { circuit_id }, given) {
    const surplus = Object.keys(given).filter((field) => given[field] !== null);
    if (surplus.length > 0)
      return surplus.map((field) => [field, 'Only an order for a new circuit has this.']);
    if (!circuit_id) return [['circuit_id', 'An upgrade needs the circuit to upgrade.']];
    return (await circuits.exists(context, circuit_id))
      ? []
      : [['circuit_id', noCircuit(circuit_id)]];
  },

  async provision(context, { circuits }, order) {
    const [id, kbps] = [order.circuit_id!, kbpsOf(order.bandwidth)];
    if (!(await circuits.exists(context, id))) throw invalid(undefined, noCircuit(id));
    if (kbps <= ((await circuits.rateOf(context, id)) ?? 0))
      throw invalid(undefined, `${order.bandwidth} is not higher than the circuit’s present rate.`);
    await circuits.upgrade(context, id, kbps);
    return id;
  },
};
