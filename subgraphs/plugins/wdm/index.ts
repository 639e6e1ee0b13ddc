import { definePlugin, provide, writeTransaction } from 'plinth/plugin';
import { demo } from './demo.ts';
import { effects } from './effects.ts';
import {
  channel,
  channelIdsOf,
  channelPlan,
  circuit,
  linePort,
  node,
  path,
  profile,
} from './models.ts';
import { pathsFollowTheCabling, rebuildPaths } from './paths/rebuild.ts';
import { endpoints, WdmResolver } from './resolver.ts';
import { rules } from './rules.ts';

export default definePlugin({
  name: 'wdm',
  version: '1.0.0',
  summary: 'Wavelengths on multiplexers, their paths and their circuits.',
  plinth: '>=0.1.0',
  models: [node, channel, circuit, path, linePort, profile, channelPlan],
  hooks: [...rules, ...effects, pathsFollowTheCabling],
  providers: [
    provide(path, 'channels', ['sequence'], (rows) =>
      Promise.resolve(
        rows.map((row) => channelIdsOf(row).map((id) => ({ type: channel.key, id }))),
      ),
    ),
  ],
  resolvers: [WdmResolver],
  endpoints,
  rebuild: (context) => writeTransaction(context, rebuildPaths),
  demo,
});
