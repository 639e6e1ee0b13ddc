import { naming } from '@plinth/kit';
import { capitalised, integerKind, modelOf, parseBoolean } from '@plinth/schema';
import type { Call, Endpoint } from '../endpoint.ts';
import { pageOf, windowOf } from '../paging.ts';
import { briefShape } from '../shape.ts';
import { svgAnswer, wantsSvg } from './drawings.ts';

interface Unit {
  readonly unit: number;
  readonly name: string;
  readonly occupied: boolean;
  readonly device: Record<string, unknown> | null;
}

const whole = (text: string): number => integerKind().parse(text);

async function elevation(call: Call): Promise<unknown> {
  const { query, id } = call;
  const given = <T>(name: string, parse: (text: string) => T): T | undefined =>
    query.get(name) ? naming(name, () => parse(query.get(name)!)) : undefined;
  const face = query.get('face') || 'front';
  if (wantsSvg(call)) {
    const { svg } = await call.graphql<{ svg: string }>(
      `query ($id: ID!, $face: String!, $images: Boolean, $width: Int, $height: Int) {
        svg: rack_elevation_svg(id: $id, face: $face, include_images: $images, unit_width: $width, unit_height: $height)
      }`,
      {
        id,
        face,
        images: given('include_images', parseBoolean),
        width: given('unit_width', whole),
        height: given('unit_height', whole),
      },
    );
    return svgAnswer(svg);
  }
  const device = briefShape(modelOf('dcim.device'));
  const { units } = await call.graphql<{ units: Unit[] }>(
    `query ($id: ID!, $face: String!, $exclude: ID, $expand: Boolean!) {
      units: rack_elevation(id: $id, face: $face, exclude: $exclude, expand_devices: $expand) {
        unit name occupied device ${device.selection}
      }
    }`,
    {
      id,
      face,
      exclude: given('exclude', whole),
      expand: given('expand_devices', parseBoolean) ?? true,
    },
  );
  const term = query.get('q')?.toUpperCase() ?? '';
  const matching = units.filter(({ name }) => name.includes(term));
  const window = windowOf(call);
  const results = matching
    .slice(window.offset)
    .slice(0, window.limit)
    .map(({ unit, name, occupied, device: found }) => ({
      id: unit,
      name,
      face: { value: face, label: capitalised(face) },
      device: found && device.present(found, call.context.request.origin),
      occupied,
      display: name,
      description: found?.display ?? null,
    }));
  return pageOf(call, window, matching.length, results);
}

export const elevationActions: Endpoint[] = [
  {
    method: 'GET',
    path: '/api/dcim/racks/{id}/elevation/',
    summary: 'The half units of one face of a rack, or a drawing of it.',
    parameters: {
      face: '`front` or `rear`.',
      render: '`svg` for a drawing.',
      q: 'Keeps the units whose name holds this.',
      exclude: 'The ID of a device to leave out.',
      expand_devices: 'If false, a device fills only its lowest half unit.',
      include_images: 'If false, the drawing shows no images.',
      unit_width: 'In pixels.',
      unit_height: 'In pixels.',
    },
    answer: elevation,
  },
];
