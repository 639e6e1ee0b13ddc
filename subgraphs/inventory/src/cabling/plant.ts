import { type Context, idList, typed } from '@plinth/kit';
import DataLoader from 'dataloader';
import { type SQL, sql } from 'drizzle-orm';
import { CIRCUIT_TERMINATION, idsByType, type PathNode, refOf } from './nodes.ts';
import { profileOf } from '@plinth/schema/cable-profiles';
import type { Link, Passage, Plant, Plug } from './trace.ts';

interface LinkRow {
  readonly node: PathNode;
  readonly status: string;
  readonly profile: string | null;
  readonly plugs: Plug[];
}

function linksSql(ports: readonly PathNode[]): SQL {
  const refs = ports.map(refOf);
  const radios = idList(idsByType(ports).get('dcim.interface') ?? []);
  return sql`
    select 'dcim.cable:' || c.id as node, c.status, c.profile, (
        select json_agg(json_build_object('port', t.termination_type || ':' || t.termination_id,
          'end', t.cable_end, 'connector', t.connector) order by t.connector, t.id)
        from dcim_cabletermination t where t.cable_id = c.id) as plugs
    from dcim_cable c where c.id = any(array(
      select t.cable_id
      from unnest(${typed(
        refs.map(({ type }) => type),
        'text[]',
      )}, ${idList(refs.map(({ id }) => id))}) port(type, id)
      join dcim_cabletermination t on t.termination_type = port.type and t.termination_id = port.id))
    union all
    select 'wireless.wirelesslink:' || id, status, null, json_build_array(
        json_build_object('port', 'dcim.interface:' || interface_a_id, 'end', 'A'),
        json_build_object('port', 'dcim.interface:' || interface_b_id, 'end', 'B'))
    from wireless_wirelesslink where interface_a_id = any(${radios}) or interface_b_id = any(${radios})`;
}

function mappedSql(side: 'front' | 'rear', ids: readonly number[]): SQL {
  const other = side === 'front' ? 'rear' : 'front';
  const head = `select 'dcim.${side}port:' || p.id as port, p.positions, null as lands, (
      select coalesce(json_agg(json_build_object('from', m.${side}_port_position,
        'port', 'dcim.${other}port:' || o.id, 'to', m.${other}_port_position, 'positions', o.positions)
        order by m.${side}_port_position), '[]')
      from dcim_portmapping m join dcim_${other}port o on o.id = m.${other}_port_id
      where m.${side}_port_id = p.id) as ways
    from dcim_${side}port p`;
  return sql`${sql.raw(head)} where p.id = any(${idList(ids)})`;
}

function passagesSql(ports: readonly PathNode[]): SQL {
  const ids = idsByType(ports);
  return sql`${mappedSql('front', ids.get('dcim.frontport') ?? [])}
    union all ${mappedSql('rear', ids.get('dcim.rearport') ?? [])}
    union all
    select 'circuits.circuittermination:' || t.id, 1, t.termination_type || ':' || t.termination_id, (
      select coalesce(json_agg(json_build_object('from', 1,
        'port', 'circuits.circuittermination:' || o.id, 'to', 1, 'positions', 1)), '[]')
      from circuits_circuittermination o where o.circuit_id = t.circuit_id and o.id <> t.id)
    from circuits_circuittermination t where t.id = any(${idList(ids.get(CIRCUIT_TERMINATION) ?? [])})`;
}

const DEAD_END: Passage = { positions: 1, ways: [] };

/**
 * The cabling as the database has it now, whatever the caller may view. Traces that run side by
 * side share their statements, so their number follows the longest path.
 */
export function plantOf({ db }: Context): Plant {
  const links = new Map<PathNode, Link>();
  const linkLoader = new DataLoader<PathNode, Link | undefined>(async (ports) => {
    const byPort = new Map<PathNode, Link>();
    for (const { node, status, profile, plugs } of await db.rows<LinkRow>(linksSql(ports))) {
      const link = links.get(node) ?? {
        node,
        plugs,
        connected: status === 'connected',
        profile: profileOf(profile),
      };
      links.set(node, link);
      for (const { port } of plugs) byPort.set(port, link);
    }
    return ports.map((port) => byPort.get(port));
  });
  const passageLoader = new DataLoader<PathNode, Passage>(async (ports) => {
    const rows = await db.rows<Passage & { port: PathNode }>(passagesSql(ports));
    const byPort = new Map(rows.map((row) => [row.port, row]));
    return ports.map((port) => byPort.get(port) ?? DEAD_END);
  });
  return { linkAt: (port) => linkLoader.load(port), passageAt: (port) => passageLoader.load(port) };
}
