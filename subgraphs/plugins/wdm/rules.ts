import {
  type AnyRow,
  findRows,
  lock,
  type Model,
  models,
  prepare,
  rule,
  type WriteHook,
} from 'plinth/plugin';
import { gridNamed, wavelengthsOf } from './grids.ts';
import { channel, channelPlan, linePort, node, profile } from './models.ts';

/** Channels on a node and plans in a profile obey the same rules. */
interface Family {
  readonly member: Model;
  readonly holder: Model;
  readonly link: string;
  readonly port: Model;
  readonly ports: readonly [mux: string, demux: string];
  /** The column, of the holder and of a port, that names their hardware. */
  readonly owner: string;
  /** From a holder, the path to its fibre type. */
  readonly fibre: string;
}

const FAMILIES: readonly Family[] = [
  {
    member: channel,
    holder: node,
    link: 'wdm_node',
    port: models.frontPort,
    ports: ['mux_front_port', 'demux_front_port'],
    owner: 'device_id',
    fibre: 'device__device_type__wdm_profile__fiber_type',
  },
  {
    member: channelPlan,
    holder: profile,
    link: 'profile',
    port: models.frontPortTemplate,
    ports: ['mux_front_port_template', 'demux_front_port_template'],
    owner: 'device_type_id',
    fibre: 'fiber_type',
  },
];

const idIn = (row: AnyRow, link: string): number => row[`${link}_id`] as number;

function hooksOf({ member, holder, link, port, ports, owner, fibre }: Family): WriteHook[] {
  const holderIds = (rows: AnyRow[]): number[] => rows.map((row) => idIn(row, link));

  const wavelengthsFollowTheGrid = prepare(member, async (rows, { load, refuse }) => {
    const holders = await load(holder, holderIds(rows));
    for (const row of rows) {
      const grid = wavelengthsOf(String(holders.get(idIn(row, link))?.grid));
      const found = grid[Number(row.grid_position) - 1];
      if (found) Object.assign(row, found);
      else if (grid.length > 0)
        refuse(row, 'grid_position', `The grid has the positions 1 to ${grid.length}.`);
    }
  });

  const portsServeOneChannel = rule(member, async (rows, { context, load, refuse }) => {
    const holders = await load(holder, holderIds(rows));
    const sockets = await load(
      port,
      rows.flatMap((row) => ports.map((field) => idIn(row, field))),
    );
    const siblings = await findRows(context, member, {
      where: { [`${link}_id__in`]: [...holders.keys()] },
    });
    const single = await findRows(context, holder, {
      where: { id__in: [...holders.keys()], [fibre]: 'single_fiber' },
      select: [],
    });
    const uses = new Map<number, number>();
    for (const id of siblings.flatMap((one) => ports.map((field) => idIn(one, field))))
      uses.set(id, (uses.get(id) ?? 0) + 1);
    for (const row of rows) {
      for (const field of ports.filter((one) => idIn(row, one))) {
        if (sockets.get(idIn(row, field))![owner] !== holders.get(idIn(row, link))![owner])
          refuse(row, field, 'The port belongs to other hardware.');
        else if (uses.get(idIn(row, field))! > 1) refuse(row, field, 'The port is used twice.');
        else if (field === ports[1] && single.some(({ id }) => id === idIn(row, link)))
          refuse(row, field, 'Single-fibre hardware has no demux port.');
      }
    }
  });

  const gridsStayOnceUsed = rule(holder, async (rows, { context, before, changed, refuse }) => {
    const edited = rows.filter((row) => before(row));
    const members = await findRows(context, member, {
      where: { [`${link}_id__in`]: edited.map(({ id }) => id) },
    });
    for (const row of edited) {
      const own = members.filter((one) => idIn(one, link) === row.id);
      if (own.length > 0 && changed(row, 'grid'))
        refuse(row, 'grid', `The grid cannot change while there are ${member.plural}.`);
      if (changed(row, owner))
        refuse(row, owner.replace(/_id$/, ''), `A ${holder.name} cannot move to other hardware.`);
      if (row.fiber_type === 'single_fiber' && own.some((one) => idIn(one, ports[1])))
        refuse(row, 'fiber_type', 'Single-fibre hardware has no demux port, and a plan names one.');
    }
  });

  return [
    prepare(holder, (rows) =>
      rows.forEach((row) => void (row.grid &&= gridNamed(row.grid as string))),
    ),
    wavelengthsFollowTheGrid,
    lock(holder, (rows) => rows.flatMap(({ id }) => (id ? `${holder.table}:${id}` : []))),
    lock(member, (rows) => holderIds(rows).map((id) => `${holder.table}:${id}`)),
    portsServeOneChannel,
    gridsStayOnceUsed,
  ];
}

const onlyFreeChannelsOfRoadmsChange = rule(
  channel,
  async (rows, { before, changed, load, refuse }) => {
    const nodes = await load(
      node,
      rows.map((row) => before(row)?.wdm_node_id),
    );
    for (const row of rows) {
      const was = before(row);
      const field = ['wdm_node', 'grid_position', 'mux_front_port', 'demux_front_port'].find(
        (name) => changed(row, name),
      );
      if (!was || !field) continue;
      if (nodes.get(was.wdm_node_id)!.node_type !== 'roadm')
        refuse(row, field, 'Only on a ROADM can a channel change more than its status.');
      else if (was.status !== 'available' && row.status !== 'available')
        refuse(row, field, `${was.label} is ${was.status}, so it cannot be remapped.`);
    }
  },
);

const linePortsStayOnTheirDevice = rule(
  linePort,
  async (rows, { before, changed, load, refuse }) => {
    const nodes = await load(
      node,
      rows.flatMap((row) => [row.wdm_node_id, before(row)?.wdm_node_id]),
    );
    const ports = await load(
      models.rearPort,
      rows.map((row) => row.rear_port_id),
    );
    for (const row of rows) {
      const was = before(row);
      const field = ['wdm_node', 'rear_port', 'direction', 'role'].find((name) =>
        changed(row, name),
      );
      if (was && field && nodes.get(was.wdm_node_id)!.node_type !== 'roadm')
        refuse(row, field, 'Only on a ROADM can a line port change.');
      else if (ports.get(row.rear_port_id)!.device_id !== nodes.get(row.wdm_node_id)!.device_id)
        refuse(row, 'rear_port', 'The port belongs to another device.');
    }
  },
);

export const rules: WriteHook[] = [
  ...FAMILIES.flatMap(hooksOf),
  onlyFreeChannelsOfRoadmsChange,
  linePortsStayOnTheirDevice,
];
