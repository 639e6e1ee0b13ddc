import { definePlugin } from 'plinth/plugin';
import { adaptersOf } from './adapters/load.ts';
import { endpoints } from './api/endpoints.ts';
import { inputHooks, outputProviders } from './api/mapping.ts';
import { OrderResolver } from './api/resolver.ts';
import { demo } from './demo.ts';
import { provisioningSync } from './job.ts';
import { newCircuitDetail } from './models/detail.ts';
import { order } from './models/order.ts';
import { orderRules } from './models/rules.ts';

export default definePlugin({
  name: 'service-orders',
  version: '1.0.0',
  summary: 'Orders for new circuits and upgrades, which a job carries out.',
  plinth: '>=0.1.0',
  models: [order, newCircuitDetail],
  hooks: [...orderRules, ...inputHooks],
  providers: outputProviders,
  resolvers: [OrderResolver],
  endpoints,
  jobs: [provisioningSync],
  async check(runtime) {
    await adaptersOf(runtime);
  },
  demo,
});
