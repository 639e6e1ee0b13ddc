import { displaysOf, findRows, type PluginCommand, updateObjects } from 'plinth/plugin';
import { toYaml } from './layout/convert.ts';
import { parseCss } from './layout/css.ts';
import { LayoutError } from './layout/grid.ts';
import { deviceView } from './view.ts';

export const cssToYaml: PluginCommand = {
  name: 'css-to-yaml',
  summary: 'Gives a YAML layout to each view that has only CSS.',
  options: {
    '--device-type <model>': 'Only the view of this model.',
    '--force': 'Overwrite YAML that is there.',
    '--dry-run': 'Print the YAML, and save nothing.',
  },
  async run(context, { deviceType, force, dryRun }, print) {
    const all = await findRows(context, deviceView, {
      where: deviceType ? { device_type__model: deviceType } : {},
    });
    const views = all.filter((view) => view.grid_template_area && (force || !view.yaml_layout));
    const names = await displaysOf(context, deviceView, views);
    const converted = views.flatMap(({ id, grid_template_area }, at) => {
      try {
        const layout = parseCss(grid_template_area);
        if (layout.members.size > 0)
          throw new LayoutError('', 'YAML has no form for the selectors of chassis members.');
        const yaml_layout = toYaml(layout);
        if (dryRun) print(`# ${names[at]}\n${yaml_layout}`);
        return [{ id, yaml_layout }];
      } catch (error) {
        if (!(error instanceof LayoutError)) throw error;
        print(`Skipped ${names[at]}. ${error.message}`);
        return [];
      }
    });
    if (!dryRun && converted.length > 0) await updateObjects(context, deviceView, converted);
    print(
      `${dryRun ? 'Would convert' : 'Converted'} ${converted.length} ${converted.length === 1 ? 'view' : 'views'}.`,
    );
  },
};
