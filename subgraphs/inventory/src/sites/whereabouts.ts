import { effect, findRows, prepare, rule, type Tools, type WriteHook } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { device, deviceBay, location, powerFeed, powerPanel, rack } from '@plinth/schema/models';

/** What the link leads to is in the same site as the object. */
function sharesSiteWith(model: Model, link: string): WriteHook {
  const { target } = model.relations.get(link)!;
  return rule(model, async (rows, { changed, load, refuse }) => {
    const moved = rows.filter((row) => changed(row, link, 'site'));
    const targets = await load(
      target,
      moved.map((row) => row[`${link}_id`] as number | null),
    );
    for (const row of moved) {
      const other = targets.get(row[`${link}_id`] as number);
      if (other && other.site_id !== row.site_id)
        refuse(row, link, `That ${target.name} is in another site than this ${model.name}.`);
    }
  });
}

const devicesTakeTheLocationOfTheirRack = prepare(device, async (devices, { load }) => {
  const lacking = devices.filter((row) => !row.location_id);
  const racks = await load(
    rack,
    lacking.map((row) => row.rack_id),
  );
  for (const row of lacking) {
    const holder = racks.get(row.rack_id!);
    if (holder?.site_id === row.site_id) row.location_id = holder.location_id;
  }
});

const devicesAreWhereTheirRackIs = rule(device, async (devices, { changed, load, refuse }) => {
  const moved = devices.filter((row) => row.location_id && changed(row, 'rack', 'location'));
  const racks = await load(
    rack,
    moved.map((row) => row.rack_id),
  );
  for (const row of moved) {
    const holder = racks.get(row.rack_id!);
    if (holder && holder.location_id !== row.location_id)
      refuse(row, 'rack', 'That rack is in another location than this device.');
  }
});

const feedsServeRacksOfTheirSite = rule(powerFeed, async (feeds, { changed, load, refuse }) => {
  const moved = feeds.filter((row) => row.rack_id && changed(row, 'rack', 'power_panel'));
  const racks = await load(
    rack,
    moved.map((row) => row.rack_id),
  );
  const panels = await load(
    powerPanel,
    moved.map((row) => row.power_panel_id),
  );
  for (const row of moved) {
    if (racks.get(row.rack_id!)?.site_id !== panels.get(row.power_panel_id)?.site_id)
      refuse(row, 'rack', 'That rack is in another site than the power panel.');
  }
});

/** Gives contents the columns of their container. They were consistent, and stay so together. */
async function carry(
  tools: Tools,
  contents: Model,
  pairs: readonly [content: AnyRow, container: AnyRow][],
  columns: readonly string[],
): Promise<void> {
  const inputs = pairs
    .filter(([content, container]) =>
      columns.some((column) => content[column] !== container[column]),
    )
    .map(([{ id }, container]) => ({
      id,
      ...Object.fromEntries(columns.map((column) => [column, container[column]])),
    }));
  await tools.update(contents, inputs, { skip: ['links', 'prepare', 'rule'] });
}

function carries(
  container: Model,
  contents: Model,
  link: string,
  columns: readonly string[],
): WriteHook {
  return effect(container, async (rows, tools) => {
    const moved = new Map(
      rows
        .filter((row) => tools.before(row) && tools.changed(row, ...columns))
        .map((row) => [row.id, row]),
    );
    if (moved.size === 0) return;
    const inside = await findRows(tools.context, contents, {
      where: { [`${link}_id__in`]: [...moved.keys()] },
      ordering: [],
    });
    await carry(
      tools,
      contents,
      inside.map((row) => [row, moved.get(row[`${link}_id`] as number)!]),
      columns,
    );
  });
}

const devicesCarryTheirChildren = effect(device as Model, async (devices, tools) => {
  const parents = new Map(devices.filter(tools.before).map((row) => [row.id, row]));
  if (parents.size === 0) return;
  const where = { device_id__in: [...parents.keys()], installed_device__isnull: false };
  const bays = await findRows(tools.context, deviceBay, { where, ordering: [] });
  const children = await tools.load(
    device,
    bays.map((bay) => bay.installed_device_id),
  );
  const pairs = bays.map((bay): [AnyRow, AnyRow] => [
    children.get(bay.installed_device_id!)!,
    parents.get(bay.device_id)!,
  ]);
  await carry(tools, device, pairs, ['site_id', 'location_id', 'rack_id']);
});

export const whereaboutsHooks: WriteHook[] = [
  sharesSiteWith(location, 'parent'),
  sharesSiteWith(rack, 'location'),
  sharesSiteWith(powerPanel, 'location'),
  sharesSiteWith(device, 'location'),
  sharesSiteWith(device, 'rack'),
  devicesTakeTheLocationOfTheirRack,
  devicesAreWhereTheirRackIs,
  feedsServeRacksOfTheirSite,
  carries(location, location, 'parent', ['site_id']),
  ...[rack, device, powerPanel].map((contents) =>
    carries(location, contents, 'location', ['site_id']),
  ),
  carries(rack, device, 'rack', ['site_id', 'location_id']),
  devicesCarryTheirChildren,
];
