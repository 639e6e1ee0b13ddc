import { invalid } from '@plinth/kit';
import { modelOf, modelsIn } from '@plinth/schema';
import { askedShape } from '../asked-shape.ts';
import type { Call, Endpoint } from '../endpoint.ts';
import { unionShape } from '../shape.ts';
import { svgAnswer, wantsSvg } from './drawings.ts';

type Data = Record<string, unknown>;

const cabled = modelsIn('any').filter((model) => model.fields.has('link_peers'));
const PLACES = [
  'circuits.providernetwork',
  'dcim.location',
  'dcim.region',
  'dcim.site',
  'dcim.sitegroup',
];
const PATH_OBJECTS = [
  ...cabled.map(({ key }) => key),
  'dcim.cable',
  'wireless.wirelesslink',
  ...PLACES,
];

const LINK_FIELDS = `{
  ...on CableType { id type status label color length length_unit description }
  ...on WirelessLinkType { id status description radio: __typename }
}`;

/** NetBox's trace gives a link's choices as bare values, and one link where there may be several. */
function presentLink({ radio, id, length, ...link }: Data, origin: string): Data {
  const { rest, consolePath } = modelOf(radio ? 'wireless.wirelesslink' : 'dcim.cable');
  return {
    id: Number(id),
    url: `${origin}${rest!.path}${id as string}/`,
    display_url: `${origin}${consolePath}${id as string}/`,
    ...link,
    length: length ? Number(length) : null,
  };
}

async function trace(type: string, call: Call): Promise<unknown> {
  const variables = { type, id: call.id };
  if (wantsSvg(call)) {
    const operation =
      'query ($type: String!, $id: ID!) { svg: cable_trace_svg(type: $type, id: $id) }';
    return svgAnswer((await call.graphql<{ svg: string }>(operation, variables)).svg);
  }
  const { selection, present } = unionShape(PATH_OBJECTS);
  const { origin } = call.context.request;
  const { segments } = await call.graphql<{ segments: Record<'near' | 'links' | 'far', Data[]>[] }>(
    `query ($type: String!, $id: ID!) {
      segments: cable_trace(type: $type, id: $id) { near ${selection} links ${LINK_FIELDS} far ${selection} }
    }`,
    variables,
  );
  return segments.map(({ near, links: [link], far }) => [
    near.map((port) => present(port, origin)),
    link ? presentLink(link, origin) : [],
    far.map((port) => present(port, origin)),
  ]);
}

async function paths(type: string, call: Call): Promise<unknown> {
  const { selection, present } = unionShape(PATH_OBJECTS);
  const { found } = await call.graphql<{ found: (Data & { path: Data[][] })[] }>(
    `query ($type: String!, $id: ID!) {
      found: cable_paths(type: $type, id: $id) { id path ${selection} is_active is_complete is_split }
    }`,
    { type, id: call.id },
  );
  return found.map((one) => ({
    ...one,
    id: Number(one.id),
    path: one.path.map((step) =>
      step.map((object) => present(object, call.context.request.origin)),
    ),
  }));
}

async function connectedDevice(call: Call): Promise<unknown> {
  const [device, port] = ['peer_device', 'peer_interface'].map((name) => {
    if (!call.query.get(name)) throw invalid(name, 'This parameter is required.');
    return call.query.get(name);
  });
  const shape = askedShape(modelOf('dcim.device'), call.query);
  const { found } = await call.graphql<{ found: Data }>(
    `query ($device: String!, $port: String!) {
      found: connected_device(peer_device: $device, peer_interface: $port) ${shape.selection}
    }`,
    { device, port },
  );
  return shape.present(found, call.context.request.origin);
}

export const cablingActions: Endpoint[] = [
  ...cabled.map(({ key, name, fields, rest }): Endpoint =>
    fields.has('connected_endpoints')
      ? {
          method: 'GET',
          path: `${rest!.path}{id}/trace/`,
          summary: `Traces the path from one ${name}, as a list of [near ports, cable, far ports].`,
          parameters: { render: '`svg` for a drawing.' },
          answer: (call) => trace(key, call),
        }
      : {
          method: 'GET',
          path: `${rest!.path}{id}/paths/`,
          summary: `Lists the paths through one ${name}.`,
          answer: (call) => paths(key, call),
        },
  ),
  {
    method: 'GET',
    path: '/api/dcim/connected-device/',
    summary: 'Finds the device at the far end of a named interface.',
    parameters: {
      peer_device: 'The name of the device at the known end.',
      peer_interface: 'The name of its interface.',
    },
    answer: connectedDevice,
  },
];
