import { effect, lock, rule, type WriteHook } from '@plinth/kit';
import { type RowOf, WIRELESS_INTERFACE_TYPES } from '@plinth/schema';
import { deviceInterface, wirelessLink } from '@plinth/schema/models';

const SIDES = ['interface_a', 'interface_b'] as const;

function radiosOf(link: RowOf<typeof wirelessLink> | undefined): number[] {
  return link ? [link.interface_a_id, link.interface_b_id] : [];
}

const radiosAreLocked = lock(wirelessLink, (rows) =>
  rows.flatMap(radiosOf).map((id) => `radio:${id}`),
);

const linksJoinTwoFreeRadios = rule(wirelessLink, async (rows, { changed, load, refuse }) => {
  const moved = rows.filter((row) => changed(row, ...SIDES));
  const radios = await load(deviceInterface, moved.flatMap(radiosOf));
  // What these links held before is theirs to give up, and is taken again as they are checked.
  const moving = new Set(moved.map(({ id }) => id));
  const taken = new Set<number>();
  for (const row of moved) {
    for (const side of SIDES) {
      const radio = radios.get(row[`${side}_id`])!;
      const heldElsewhere = radio.wireless_link_id && !moving.has(radio.wireless_link_id);
      if (!WIRELESS_INTERFACE_TYPES.includes(radio.type))
        refuse(row, side, 'The interface is not wireless.');
      else if (side === 'interface_b' && radio.id === row.interface_a_id)
        refuse(row, side, 'A radio cannot be linked to itself.');
      else if (heldElsewhere || taken.has(radio.id))
        refuse(row, side, 'The interface has a wireless link already.');
      taken.add(radio.id);
    }
  }
});

const radiosKnowTheirLink = effect(wirelessLink, async (rows, { before, changed, update }) => {
  const moved = rows.filter((row) => changed(row, ...SIDES));
  const links = new Map<number, number | null>([
    ...moved.flatMap((row) => radiosOf(before(row))).map((id) => [id, null] as const),
    ...moved.flatMap((row) => radiosOf(row).map((id) => [id, row.id] as const)),
  ]);
  const inputs = [...links].map(([id, link]) => ({ id, wireless_link: link }));
  await update(deviceInterface, inputs, { skip: ['prepare', 'rule'] });
});

export const wirelessHooks: readonly WriteHook[] = [
  radiosAreLocked,
  linksJoinTwoFreeRadios,
  radiosKnowTheirLink,
];
