import { sql } from 'drizzle-orm';
import { expect } from 'vitest';
import { freshPaths } from '../../subgraphs/inventory/src/cabling/stored-paths.ts';
import type { usePlinth } from '../harness/index.ts';

export type Port = { object_type: string; object_id: number };

/** Short ways to build cabling in a test. */
export function labOn(plinth: ReturnType<typeof usePlinth>) {
  async function port(type: string, fields: object = {}): Promise<Port> {
    const object_type = type.includes('.') ? type : `dcim.${type}`;
    return { object_type, object_id: (await plinth.create(object_type, fields)).id };
  }

  const connect = (a: Port | Port[], b: Port | Port[], fields: object = {}) =>
    plinth.create('dcim.cable', {
      a_terminations: [a].flat(),
      b_terminations: [b].flat(),
      ...fields,
    });

  /** A panel with one rear port, and a front port for each of its positions. */
  async function panel(positions = 1) {
    const device = (await plinth.create('dcim.device')).id;
    const rear = await port('rearport', { device, positions, name: 'rear' });
    const fronts: Port[] = [];
    for (let position = 1; position <= positions; position += 1) {
      const rear_ports = [{ rear_port: rear.object_id, rear_port_position: position }];
      fronts.push(await port('frontport', { device, rear_ports, name: `front${position}` }));
    }
    return { device, rear, fronts, front: fronts[0] };
  }

  async function endpointsOf({ object_id: id }: Port): Promise<number[]> {
    const { body } = await plinth.rest('GET', `/api/dcim/interfaces/${id}/`);
    return (body.connected_endpoints ?? []).map((far) => far.id);
  }

  /** Stored paths, and the endpoints that point at them, are what a trace from scratch gives. */
  async function expectPathsToBeFresh(): Promise<number> {
    const { db } = plinth.runtime;
    const tables = [
      'interface',
      'consoleport',
      'consoleserverport',
      'powerport',
      'poweroutlet',
      'powerfeed',
    ];
    const endpoints = await db.rows<{ node: string; _path_id: number }>(
      sql.raw(
        tables
          .map((name) => `select 'dcim.${name}:' || id as node, _path_id from dcim_${name}`)
          .join(' union all '),
      ),
    );
    const stored = await db.rows<any>(
      sql`select id, path, is_active, is_complete, is_split from dcim_cablepath`,
    );
    const fresh = await freshPaths(
      plinth.system(),
      endpoints.map(({ node }) => node),
    );
    const spelt = (paths) =>
      paths
        .map(({ path, is_active, is_complete, is_split }) =>
          JSON.stringify([path.map((step) => step.toSorted()), is_active, is_complete, is_split]),
        )
        .sort();
    expect(spelt(stored)).toEqual(spelt(fresh));
    const pointers = endpoints
      .filter((one) => one._path_id)
      .map(({ node, _path_id }) => `${node} ${_path_id}`);
    expect(pointers.sort()).toEqual(
      stored.flatMap(({ id, path }) => path[0].map((node) => `${node} ${id}`)).sort(),
    );
    return stored.length;
  }

  return { port, connect, panel, endpointsOf, expectPathsToBeFresh };
}
