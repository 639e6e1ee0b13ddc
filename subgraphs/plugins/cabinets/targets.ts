import {
  asSystem,
  type Context,
  displaysOf,
  findRows,
  type Model,
  models,
  notFound,
  rowsById,
} from 'plinth/plugin';
import { deviceProfile, mount } from './models.ts';
import { misfit, occupantsOf } from './occupants.ts';

export interface Offer {
  readonly value: string;
  readonly label: string;
}

const DEVICES_OFFERED = 50;

/** What fits a mount and is not placed yet, by the field of a placement that would name it. */
export async function targetsFor(
  context: Context,
  id: number,
  search: string,
): Promise<Record<string, Offer[]>> {
  const carrier = (await rowsById(context, mount, [id])).get(id);
  if (!carrier) throw notFound(mount, id);
  const system = asSystem(context, 'the rules read every profile too');
  const unfit = (await findRows(system, deviceProfile)).filter((profile) =>
    misfit(carrier, profile),
  );
  const ofHost = { device_id: carrier.host_device_id };
  const kinds: [string, Model, object, number?][] = [
    [
      'device',
      models.device,
      {
        ...(search && { name__icontains: search }),
        $not: [
          { id: carrier.host_device_id },
          { device_type_id__in: unfit.map((one) => one.device_type_id) },
        ],
      },
      DEVICES_OFFERED,
    ],
    ['device_bay', models.deviceBay, ofHost],
    ['module_bay', models.moduleBay, ofHost],
  ];
  const offers: Record<string, Offer[]> = {};
  for (const [field, model, where, limit] of kinds) {
    const rows = await findRows(context, model, {
      where: { ...where, cabinet_placement__isnull: true },
      limit,
    });
    const occupants = await occupantsOf(
      system,
      rows.map((row) => ({ [`${field}_id`]: row.id })),
    );
    const names = await displaysOf(context, model, rows);
    offers[field] = rows.flatMap((row, at) =>
      misfit(carrier, occupants[at]!.profile) ? [] : { value: String(row.id), label: names[at]! },
    );
  }
  return offers;
}
