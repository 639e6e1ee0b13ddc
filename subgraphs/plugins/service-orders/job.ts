import { defineJob, type JobKind, requireGrant } from 'plinth/plugin';
import { adaptersOf } from './adapters/load.ts';
import { order } from './models/order.ts';
import { provisionOrders } from './services/provisioning.ts';

export const provisioningSync: JobKind<null> = defineJob('service_orders.provision', {
  name: 'Provisioning Sync',
  asSystem: true,
  authorize: (context) => void requireGrant(context, order, 'change'),
  async run(run) {
    const completed = await provisionOrders(run, await adaptersOf(run.context.runtime));
    run.log('info', `Completed ${completed} ${completed === 1 ? 'order' : 'orders'}.`);
    run.report({ completed });
  },
});
