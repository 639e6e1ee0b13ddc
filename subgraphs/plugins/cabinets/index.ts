import { definePlugin } from 'plinth/plugin';
import { assignArt } from './art/assign.ts';
import { buildDemo } from './demo/build.ts';
import { rackInsets } from './drawing/layout.ts';
import { deviceProfile, moduleProfile, mount, placement } from './models.ts';
import { CabinetResolver, layoutEndpoint } from './resolver.ts';
import { hooks } from './rules.ts';

export default definePlugin({
  name: 'cabinets',
  version: '1.0.0',
  summary: 'DIN rails, subracks, plates, busbars and grids inside devices.',
  plinth: '>=0.1.0',
  models: [deviceProfile, moduleProfile, mount, placement],
  hooks,
  resolvers: [CabinetResolver],
  endpoints: [layoutEndpoint],
  rackInsets,
  commands: [
    assignArt,
    {
      name: 'demo',
      summary: 'Adds a site with twenty example cabinets, unless it is there.',
      run: async (context, _, print) =>
        print(
          (await buildDemo(context))
            ? 'Added the site Cabinet workshop.'
            : 'The demo is already there.',
        ),
    },
  ],
  demo: async (context) => void (await buildDemo(context)),
});
