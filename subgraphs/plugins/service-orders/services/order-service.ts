import type { Context } from 'plinth/plugin';
import type { Adapters } from '../adapters/interfaces.ts';
import type { Detail, Fault } from '../models/detail.ts';
import type { Order } from '../models/order.ts';

/** What differs between the types of order. `given` holds the detail fields that a writer set. */
export interface OrderService {
  checkReferences(
    context: Context,
    adapters: Adapters,
    order: Order,
    given: Partial<Detail>,
  ): Promise<Fault[]>;
  saveDetail?(
    context: Context,
    adapters: Adapters,
    order: Order,
    given: Partial<Detail>,
  ): Promise<void>;
  /** Gives the ID of the circuit. */
  provision(context: Context, adapters: Adapters, order: Order): Promise<number>;
}
