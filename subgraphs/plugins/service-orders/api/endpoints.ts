import { type Endpoint, objectAnswer } from 'plinth/plugin';
import { order } from '../models/order.ts';

const ACTIONS = {
  submit: 'Submits the order, and queues the job that carries it out.',
  cancel: 'Cancels the order.',
};

export const endpoints: readonly Endpoint[] = Object.entries(ACTIONS).map(([action, summary]) => ({
  method: 'POST',
  path: `${order.rest!.path}{id}/${action}/`,
  summary,
  answer: (call) =>
    objectAnswer(
      call,
      order,
      (selection) => `mutation { service_order_${action}(id: ${call.id}) ${selection} }`,
    ),
}));
