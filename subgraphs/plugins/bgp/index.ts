import { definePlugin } from 'plinth/plugin';
import { demo } from './demo.ts';
import { peering } from './peering.ts';
import { peeringHooks } from './rules.ts';

export default definePlugin({
  name: 'bgp',
  version: '1.0.0',
  summary: 'BGP peerings between devices and their neighbours.',
  plinth: '>=0.1.0',
  models: [peering],
  hooks: peeringHooks,
  demo,
});
