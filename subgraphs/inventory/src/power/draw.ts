import { type Context, findRows, groupBy, provide, type Provider } from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { powerFeed, powerOutlet, powerPort, rack } from '@plinth/schema/models';

type Port = RowOf<typeof powerPort>;
type Outlet = RowOf<typeof powerOutlet>;

/** In watts. */
export interface Draw {
  readonly allocated: number;
  readonly maximum: number;
}

/** Everything that is plugged in below some cables, as far as the caller may view it. */
export class PowerTree {
  private readonly portsOn = new Map<number | null, Port[]>();
  private readonly outletsOf = new Map<number | null, Outlet[]>();

  /** One round of statements for each level of PDUs. */
  static async below(
    context: Context,
    cables: readonly (number | null)[],
    roots: readonly Port[] = [],
  ): Promise<PowerTree> {
    const tree = new PowerTree();
    let [ports, wanted] = [roots, cables];
    do {
      const fresh = wanted.filter((id) => id !== null && !tree.portsOn.has(id));
      const plugged =
        fresh.length > 0
          ? await findRows(context, powerPort, { where: { cable_id__in: fresh }, ordering: [] })
          : [];
      for (const id of fresh) tree.portsOn.set(id, []);
      for (const port of plugged) tree.portsOn.get(port.cable_id)!.push(port);
      const ids = [...ports, ...plugged].map(({ id }) => id);
      const outlets =
        ids.length > 0
          ? await findRows(context, powerOutlet, {
              where: { power_port_id__in: ids },
              ordering: [],
            })
          : [];
      for (const [id, group] of groupBy(outlets, (outlet) => outlet.power_port_id))
        tree.outletsOf.set(id, group);
      [ports, wanted] = [[], outlets.map((outlet) => outlet.cable_id)];
    } while (wanted.length > 0);
    return tree;
  }

  /** Each port counts once, even on a shared cable or in a loop. */
  onCables(cables: readonly (number | null)[], counted = new Set<number>()): Draw {
    const draws = cables
      .flatMap((id) => this.portsOn.get(id) ?? [])
      .map((port) => this.ofPort(port, counted));
    return {
      allocated: draws.reduce((sum, draw) => sum + draw.allocated, 0),
      maximum: draws.reduce((sum, draw) => sum + draw.maximum, 0),
    };
  }

  /** The port's own figures; where it has none, the sum of what its outlets supply. */
  ofPort(port: Port, counted = new Set<number>()): Draw {
    if (counted.has(port.id)) return { allocated: 0, maximum: 0 };
    counted.add(port.id);
    if (port.allocated_draw !== null || port.maximum_draw !== null)
      return { allocated: port.allocated_draw ?? 0, maximum: port.maximum_draw ?? 0 };
    return this.onCables(
      this.outlets([port]).map((outlet) => outlet.cable_id),
      counted,
    );
  }

  portsOnCable(cable: number | null): Port[] {
    return this.portsOn.get(cable) ?? [];
  }

  outlets(ports: readonly Port[]): Outlet[] {
    return ports.flatMap(({ id }) => this.outletsOf.get(id) ?? []);
  }
}

/** A feed too small to supply one watt is full as soon as anything draws from it. */
export function percentOf(allocated: number, available: number): number {
  if (available === 0) return allocated > 0 ? 100 : 0;
  return Math.round((allocated / available) * 1000) / 10;
}

const SUPPLY = ['cable_id', 'available_power'];

export const powerProviders: Provider[] = [
  provide(powerFeed, 'utilization', SUPPLY, async (feeds, context) => {
    const tree = await PowerTree.below(
      context,
      feeds.map((feed) => feed.cable_id),
    );
    return feeds.map((feed) =>
      percentOf(tree.onCables([feed.cable_id]).allocated, feed.available_power as number),
    );
  }),
  provide(rack, 'power_utilization', [], async (racks, context) => {
    const where = { rack_id__in: racks.map(({ id }) => id) };
    const feeds = await findRows(context, powerFeed, {
      where,
      select: ['rack_id', ...SUPPLY],
      ordering: [],
    });
    const tree = await PowerTree.below(
      context,
      feeds.map((feed) => feed.cable_id),
    );
    const byRack = groupBy(feeds, (feed) => feed.rack_id);
    return racks.map(({ id }) => {
      const own = byRack.get(id) ?? [];
      const available = own.reduce((sum, feed) => sum + (feed.available_power as number), 0);
      return percentOf(tree.onCables(own.map((feed) => feed.cable_id)).allocated, available);
    });
  }),
];
