import type { Order } from '../models/order.ts';
import { newCircuitService } from './new-circuit.ts';
import type { OrderService } from './order-service.ts';
import { upgradeService } from './upgrade.ts';

const SERVICES: Partial<Record<string, OrderService>> = {
  new_circuit: newCircuitService,
  upgrade: upgradeService,
};

export function serviceFor({ order_type }: Order): OrderService {
  const service = SERVICES[order_type];
  if (!service) throw new Error(`No service handles orders of the type "${order_type}".`);
  return service;
}
