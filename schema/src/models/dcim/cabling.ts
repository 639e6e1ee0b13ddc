import { sql } from 'drizzle-orm';
import {
  boolean,
  by,
  choice,
  type ComputedField,
  expression,
  flag,
  having,
  json,
  link,
  listOf,
  type ParamFilter,
  provided,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { cableEnds } from './cable-choices.ts';
import { PORTS } from './components.ts';

/** What everything shares that a cable can be plugged into. */

export const CABLE_ENDS = [...PORTS, 'dcim.powerfeed', 'circuits.circuittermination'] as const;

const PATH_ENDS = [...CABLE_ENDS, 'circuits.providernetwork', 'circuits.virtualcircuittermination'];

export const cabledFields = {
  mark_connected: boolean({ description: 'Treats it as in use although it has no cable.' }),
  cable: link('dcim.cable', {
    onDelete: 'clear',
    readOnly: true,
    description: 'The cable that is plugged into it.',
  }),
  cable_end: choice(cableEnds, {
    readOnly: true,
    description: 'Which end of that cable it holds.',
  }),
  cable_connector: smallInteger({
    min: 1,
    max: 256,
    readOnly: true,
    rest: false,
    description: 'Which connector of that end it holds.',
  }),
  cable_positions: listOf(smallInteger({ min: 1 }), {
    readOnly: true,
    rest: false,
    description: 'The positions that this connector carries.',
  }),
  link_peers: provided(
    { objects: CABLE_ENDS, many: true, union: 'LinkPeerType' },
    { description: 'What is at the other end of its cable or wireless link.' },
  ),
  link_peers_type: provided(text({ nullable: true }), {
    description: 'The type of its `link_peers`, if a cable joins them.',
  }),
  _occupied: expression(
    boolean(),
    (row) => sql`${row}.mark_connected or ${row}.cable_id is not null`,
    { description: 'Whether it has a cable or is marked as connected.' },
  ),
};

/** For where a path starts or ends, as opposed to the ports that it passes through. */
export const endpointFields = {
  ...cabledFields,
  _path: link('dcim.cablepath', { onDelete: 'clear', readOnly: true, rest: false }),
  connected_endpoints: provided(
    { objects: PATH_ENDS, many: true, union: 'ConnectedEndpointType' },
    {
      restNullIfEmpty: true,
      description: 'What its path ends at, past any patch panels and circuits.',
    },
  ),
  connected_endpoints_type: provided(text({ nullable: true }), {
    description: 'The type of its `connected_endpoints`.',
  }),
  connected_endpoints_reachable: provided(boolean({ nullable: true }), {
    description: 'Whether its path is complete and every link of it is connected.',
  }),
};

export const cabledFilters = {
  cabled: having('cable'),
  occupied: flag({ _occupied: true }, 'Whether it is in use or marked as connected.'),
};

export const endpointFilters = {
  ...cabledFilters,
  connected: flag(
    { _path__is_active: true, _path__is_complete: true },
    'Whether it starts a complete path whose links are all connected.',
  ),
};

/** `interface_id` and the like, for each type that a cable can end on. */
export function terminationFilters(prefix = ''): Record<string, ParamFilter> {
  const types = CABLE_ENDS.map((key) => key.slice(key.indexOf('.') + 1));
  return Object.fromEntries(types.map((type) => [`${type}_id`, by(`${prefix}${type}`)]));
}

export function terminationsAt(end: 'A' | 'B'): ComputedField {
  return provided(
    { objects: CABLE_ENDS, many: true, union: 'CableTerminationTerminationType' },
    {
      input: json(),
      description: `What its ${end} end is plugged into. Written as a list of \`{object_type, object_id}\`.`,
    },
  );
}
