import {
  type Context,
  findRows,
  grantOf,
  models,
  notFound,
  type RackInsets,
  rowsById,
} from 'plinth/plugin';
import { deviceProfile, mount } from '../models.ts';
import { settings } from '../settings.ts';
import { documentOf } from './document.ts';
import { drawInterior, sizeOf } from './interior.ts';
import { type Interior, interiorsOf } from './scene.ts';

export interface Look {
  readonly face?: string;
  readonly theme?: string;
  readonly thumb?: boolean;
  readonly images?: boolean;
  readonly w?: number;
  readonly h?: number;
}

const MARGIN = 8;

async function draw(
  context: Context,
  interior: Interior,
  { theme, thumb = false, images, w, h }: Look,
): Promise<string> {
  const given = context.runtime.settings;
  const [size, margin] = [sizeOf(interior), thumb ? 0.5 : MARGIN];
  const view = {
    x: -margin,
    y: -margin,
    width: size.width + 2 * margin,
    height: size.height + 2 * margin,
  };
  const scale = w ? w / view.width : h ? h / view.height : given.get(settings.scale);
  return documentOf(
    {
      title: 'Cabinet layout',
      view,
      theme,
      width: w ?? view.width * scale,
      height: h ?? view.height * scale,
    },
    await drawInterior({ context, thumb, images: images ?? given.get(settings.images) }, interior),
  );
}

export async function drawLayout(context: Context, id: number, look: Look): Promise<string> {
  const host = (await rowsById(context, models.device, [id])).get(id);
  if (!host) throw notFound(models.device, id);
  const interior = (await interiorsOf(context, [host], look.face)).get(id);
  if (interior) return draw(context, interior, look);
  const [profile] = await findRows(context, deviceProfile, {
    where: { device_type_id: host.device_type_id },
  });
  return draw(
    context,
    {
      mounts: [],
      width: profile?.internal_width_mm ?? undefined,
      height: profile?.internal_height_mm ?? undefined,
    },
    look,
  );
}

export const rackInsets: RackInsets = async (context, deviceIds, { face, theme }) => {
  const drawings = new Map<number, string>();
  if (!context.runtime.settings.get(settings.inRacks) || !grantOf(context, mount, 'view'))
    return drawings;
  const hosts = await findRows(context, models.device, {
    where: { id__in: deviceIds, cabinet_mounts__isnull: false },
  });
  // A device that is mounted at the rear turns its own front to the rack's rear.
  for (const side of ['front', 'rear']) {
    const turned = hosts.filter((host) => (host.face === face) === (side === 'front'));
    if (turned.length === 0) continue;
    for (const [id, interior] of await interiorsOf(context, turned, side))
      drawings.set(id, await draw(context, interior, { theme, thumb: true }));
  }
  return drawings;
};
