import { findRows, rule, type WriteHook } from '@plinth/kit';
import { type Model, modelOf } from '@plinth/schema';
import * as models from '@plinth/schema/models';
import { MODULAR_PARTS, TEMPLATED_PARTS } from './parts.ts';

const TYPES = ['device_type', 'module_type'];

/** What the link leads to belongs to the same device, or the same type, as the object. */
function sharesParentWith(model: Model, link: string, parents: readonly string[]): WriteHook {
  const { target } = model.relations.get(link)!;
  return rule(model, async (rows, { changed, load, refuse }) => {
    const linked = rows.filter((row) => changed(row, link, ...parents));
    const targets = await load(
      target,
      linked.map((row) => row[`${link}_id`] as number | null),
    );
    for (const row of linked) {
      const other = targets.get(row[`${link}_id`] as number);
      const differing =
        other && parents.find((parent) => other[`${parent}_id`] !== row[`${parent}_id`]);
      if (differing)
        refuse(row, link, `That ${target.name} belongs to another ${differing.replace('_', ' ')}.`);
    }
  });
}

function staysWith(subjects: readonly Model[], parents: readonly string[]): WriteHook {
  return rule(subjects, (rows, { model, before, refuse }) => {
    for (const row of rows) {
      const stored = before(row);
      const moved =
        stored && parents.find((parent) => stored[`${parent}_id`] !== row[`${parent}_id`]);
      if (moved)
        refuse(
          row,
          moved,
          `An existing ${model.name} cannot move to another ${moved.replace('_', ' ')}.`,
        );
    }
  });
}

const templatesHaveOneType = rule(
  MODULAR_PARTS.map(({ template }) => template),
  (templates, { refuse }) => {
    for (const row of templates) {
      if (!row.device_type_id === !row.module_type_id)
        refuse(
          row,
          'device_type',
          'A template belongs to a device type or to a module type; give exactly one.',
        );
    }
  },
);

function componentsShareParent(model: Model, parent: string): WriteHook {
  return rule(model, async (items, { changed, load, refuse }) => {
    const linked = items.filter((row) => row.component_type && changed(row, 'component', parent));
    for (const type of new Set(linked.map((row) => row.component_type as string))) {
      const ofType = linked.filter((row) => row.component_type === type);
      const components = await load(
        modelOf(type),
        ofType.map((row) => row.component_id as number),
      );
      for (const row of ofType) {
        if (components.get(row.component_id as number)?.[`${parent}_id`] !== row[`${parent}_id`])
          refuse(row, parent, `Its component belongs to another ${parent.replace('_', ' ')}.`);
      }
    }
  });
}

const itemsStayWithTheirChildren = rule(
  models.inventoryItem,
  async (items, { context, before, changed, refuse }) => {
    const moved = items.filter((row) => before(row) && changed(row, 'device'));
    if (moved.length === 0) return;
    const where = { parent_id__in: moved.map(({ id }) => id) };
    const children = await findRows(context, models.inventoryItem, { where, ordering: [] });
    for (const row of moved) {
      if (children.some((child) => child.parent_id === row.id && child.device_id !== row.device_id))
        refuse(
          row,
          'device',
          'It holds other items, so it cannot move to another device without them.',
        );
    }
  },
);

export const belongingHooks: WriteHook[] = [
  templatesHaveOneType,
  staysWith(
    [...TEMPLATED_PARTS.map(({ template }) => template), models.inventoryItemTemplate],
    TYPES,
  ),
  staysWith([...TEMPLATED_PARTS.map(({ model }) => model), models.deviceModule], ['device']),
  ...MODULAR_PARTS.map(({ model }) => sharesParentWith(model, 'module', ['device'])),
  sharesParentWith(models.deviceModule, 'module_bay', ['device']),
  sharesParentWith(models.powerOutlet, 'power_port', ['device']),
  sharesParentWith(models.inventoryItem, 'parent', ['device']),
  sharesParentWith(models.powerOutletTemplate, 'power_port', TYPES),
  sharesParentWith(models.interfaceTemplate, 'bridge', TYPES),
  sharesParentWith(models.inventoryItemTemplate, 'parent', ['device_type']),
  componentsShareParent(models.inventoryItem, 'device'),
  componentsShareParent(models.inventoryItemTemplate, 'device_type'),
  itemsStayWithTheirChildren,
];
