import { findRows, lock, rule, takeLocks, type WriteHook } from '@plinth/kit';
import { device, deviceType, rack, rackReservation } from '@plinth/schema/models';
import { mountedIn, reservationsIn } from './contents.ts';
import {
  collide,
  type Frame,
  isHalfStep,
  isInside,
  type Mounted,
  topUnit,
  unitsOutside,
} from './space.ts';

const PLACE = ['rack', 'position', 'face', 'device_type'];
const FRAME = ['u_height', 'starting_unit'];
const SIZE = ['u_height', 'is_full_depth'];

function whyNotFitting(
  frame: Frame,
  one: Mounted,
  neighbours: readonly Mounted[],
): string | undefined {
  if (one.height === 0) return 'A device of 0U cannot have a position.';
  if (!isInside(frame, one))
    return `${one.height}U at U${one.position} does not fit in a rack of U${frame.starting_unit} to U${topUnit(frame)}.`;
  const other = neighbours.find((neighbour) => collide(one, neighbour));
  return (
    other &&
    `${one.height}U at U${one.position} overlaps the device of ${other.height}U at U${other.position}.`
  );
}

const locks = [
  lock(device, (devices, { changed }) =>
    devices
      .filter((row) => row.rack_id && row.position !== null && changed(row, ...PLACE))
      .flatMap((row) => [`rack:${row.rack_id}`, { shared: `devicetype:${row.device_type_id}` }]),
  ),
  lock(rack, (racks, { before, changed }) =>
    racks.filter((row) => before(row) && changed(row, ...FRAME)).map(({ id }) => `rack:${id}`),
  ),
  lock(rackReservation, (reservations) => reservations.map((row) => `rack:${row.rack_id}`)),
  lock(deviceType, (types, { before, changed }) =>
    types.filter((row) => before(row) && changed(row, ...SIZE)).map(({ id }) => `devicetype:${id}`),
  ),
];

const devicesFitTheirRack = rule(device, async (devices, { context, changed, load, refuse }) => {
  const placed = devices.filter((row) => changed(row, ...PLACE));
  const racks = await load(
    rack,
    placed.map((row) => row.position && row.rack_id),
  );
  const mounted = await mountedIn(context, [...racks.keys()]);
  for (const row of placed) {
    const { position, face, rack_id: rackId } = row;
    if (!rackId) {
      if (face) refuse(row, 'face', 'A face needs a rack.');
      if (position !== null) refuse(row, 'position', 'A position needs a rack.');
    } else if (position === null) continue;
    else if (!face) refuse(row, 'face', 'A position needs a face.');
    else if (!isHalfStep(position))
      refuse(row, 'position', 'A position is a multiple of half a unit.');
    else {
      const neighbours = mounted.get(rackId)!;
      const fault = whyNotFitting(
        racks.get(rackId)!,
        neighbours.find(({ id }) => id === row.id)!,
        neighbours,
      );
      if (fault) refuse(row, 'position', fault);
    }
  }
});

const racksStillHoldTheirDevices = rule(
  rack,
  async (racks, { context, before, changed, refuse }) => {
    const resized = racks.filter((row) => before(row) && changed(row, ...FRAME));
    const mounted = await mountedIn(
      context,
      resized.map(({ id }) => id),
    );
    for (const row of resized) {
      const outside = mounted.get(row.id)?.find((one) => !isInside(row, one));
      if (!outside) continue;
      const own = outside.position < row.starting_unit ? 'starting_unit' : 'u_height';
      refuse(
        row,
        row.rack_type_id ? 'rack_type' : own,
        `The device at U${outside.position} would lie outside U${row.starting_unit} to U${topUnit(row)}.`,
      );
    }
  },
);

const deviceTypesStillFitWhereMounted = rule(
  deviceType,
  async (types, { context, before, changed, load, refuse }) => {
    const resized = types.filter((row) => before(row) && changed(row, ...SIZE));
    if (resized.length === 0) return;
    const where = {
      device_type_id__in: resized.map(({ id }) => id),
      position__isnull: false,
      rack__isnull: false,
    };
    const devices = await findRows(context, device, {
      where,
      select: ['device_type_id', 'rack_id'],
      ordering: [],
    });
    await takeLocks(
      context,
      devices.map((row) => `rack:${row.rack_id}`),
    );
    const racks = await load(
      rack,
      devices.map((row) => row.rack_id),
    );
    const mounted = await mountedIn(context, [...racks.keys()]);
    for (const type of resized) {
      const faults = devices
        .filter((row) => row.device_type_id === type.id)
        .map(({ id, rack_id: rackId }) => {
          const neighbours = mounted.get(rackId!) ?? [];
          const one = neighbours.find((neighbour) => neighbour.id === id);
          return one && whyNotFitting(racks.get(rackId!)!, one, neighbours);
        });
      const fault = faults.find(Boolean);
      if (fault)
        refuse(
          type,
          changed(type, 'u_height') ? 'u_height' : 'is_full_depth',
          `A mounted device would no longer fit. ${fault}`,
        );
    }
  },
);

const reservedUnitsExistAndAreFree = rule(
  rackReservation,
  async (reservations, { context, changed, load, refuse }) => {
    const moved = reservations.filter((row) => changed(row, 'rack', 'units'));
    const racks = await load(
      rack,
      moved.map((row) => row.rack_id),
    );
    const all = await reservationsIn(context, [...racks.keys()]);
    for (const row of moved) {
      const outside = unitsOutside(racks.get(row.rack_id)!, row.units);
      const others = all
        .get(row.rack_id)!
        .filter(({ id }) => id !== row.id)
        .flatMap(({ units }) => units);
      const taken = row.units.filter((unit) => others.includes(unit));
      if (outside.length > 0) refuse(row, 'units', `The rack has no unit ${outside.join(', ')}.`);
      if (taken.length > 0)
        refuse(row, 'units', `Another reservation holds unit ${taken.join(', ')}.`);
    }
  },
);

export const placementHooks: WriteHook[] = [
  ...locks,
  devicesFitTheirRack,
  racksStillHoldTheirDevices,
  deviceTypesStillFitWhereMounted,
  reservedUnitsExistAndAreFree,
];
