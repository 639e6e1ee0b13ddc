import type { Overrides } from '../../../test/harness/sample-overrides.ts';

export default {
  'service_orders.serviceorder': {
    order_type: () => 'upgrade',
    bandwidth: () => '1G',
    circuit_id: async ({ input, create }) =>
      input.order_type === 'upgrade'
        ? ((await create('circuits.circuit')).id as number)
        : undefined,
  },
} satisfies Overrides;
