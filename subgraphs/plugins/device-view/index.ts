import { definePlugin, rule } from 'plinth/plugin';
import { cssToYaml } from './css-to-yaml.ts';
import { demo } from './demo.ts';
import { layoutOf } from './faceplates.ts';
import { LayoutError } from './layout/grid.ts';
import { DeviceViewResolver } from './resolver.ts';
import { deviceView } from './view.ts';

const layoutsParse = rule(deviceView, (views, { refuse }) => {
  for (const view of views) {
    try {
      if (view.yaml_layout || view.grid_template_area) layoutOf(view);
      else refuse(view, 'yaml_layout', 'A view needs a YAML or a CSS layout.');
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      refuse(view, view.yaml_layout ? 'yaml_layout' : 'grid_template_area', error.message);
    }
  }
});

export default definePlugin({
  name: 'device-view',
  version: '1.0.0',
  summary: 'A device’s faceplate, with the state of each port.',
  plinth: '>=0.1.0',
  models: [deviceView],
  hooks: [layoutsParse],
  resolvers: [DeviceViewResolver],
  commands: [cssToYaml],
  demo,
});
