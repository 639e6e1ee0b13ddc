import {
  asSystem,
  type Context,
  effect,
  findRows,
  groupBy,
  type Input,
  provide,
  type Provider,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import {
  type AnyRow,
  idKind,
  integerKind,
  InvalidValue,
  isObject,
  type Model,
  quoted,
} from '@plinth/schema';
import {
  frontPort,
  frontPortTemplate,
  portMapping,
  portTemplateMapping,
  rearPort,
  rearPortTemplate,
} from '@plinth/schema/models';

/** Front and rear ports, or their templates, as seen from one side. */
interface Side {
  readonly model: Model;
  readonly other: Model;
  readonly mapping: Model;
  readonly own: 'front_port' | 'rear_port';
  readonly far: 'front_port' | 'rear_port';
  /** The columns that name the device or the type that both ports must belong to. */
  readonly parents: readonly string[];
}

function bothSides(front: Model, rear: Model, mapping: Model, parents: string[]): Side[] {
  return [
    { model: front, other: rear, mapping, parents, own: 'front_port', far: 'rear_port' },
    { model: rear, other: front, mapping, parents, own: 'rear_port', far: 'front_port' },
  ];
}

const SIDES = [
  ...bothSides(frontPort, rearPort, portMapping, ['device_id']),
  ...bothSides(frontPortTemplate, rearPortTemplate, portTemplateMapping, [
    'device_type_id',
    'module_type_id',
  ]),
];

const positionKind = integerKind({ min: 1, max: 1024 });

function mappingsAt(
  context: Context,
  { mapping }: Side,
  side: string,
  ports: readonly unknown[],
): Promise<AnyRow[]> {
  if (ports.length === 0) return Promise.resolve([]);
  return findRows(context, mapping, {
    where: { [`${side}_id__in`]: ports },
    ordering: [`${side}_position`],
  });
}

/** The list that a write gives. `rear_port` with `rear_port_position` is the form from before lists. */
function givenList({ far }: Side, input: Input): unknown[] | undefined {
  const { [`${far}s`]: list, [far]: single, [`${far}_position`]: position } = input;
  if (list === undefined)
    return single ? [{ [far]: single, [`${far}_position`]: position }] : undefined;
  if (list === null || Array.isArray(list)) return (list as unknown[] | null) ?? [];
  throw new InvalidValue(`Expected a list, got ${quoted(list)}.`);
}

/** The mapping that an entry stands for. The far port goes by ID, or by name on the same parent. */
function mappingOf(side: Side, port: AnyRow, entry: unknown, siblings: readonly AnyRow[]): Input {
  const { own, far, other, parents } = side;
  if (!isObject(entry))
    throw new InvalidValue(`Expected position, ${far} and ${far}_position, got ${quoted(entry)}.`);
  const named = entry[far];
  const { id, name } = isObject(named) ? named : { id: named, name: undefined };
  const wanted = name === undefined ? idKind.parse(id) : undefined;
  const target = siblings.find((one) => (wanted ? one.id === wanted : one.name === name));
  if (!target)
    throw new InvalidValue(
      `There is no ${other.name} ${quoted(name ?? id)} beside this ${side.model.name}.`,
    );
  const farPosition = positionKind.parse(entry[`${far}_position`] ?? 1);
  if (farPosition > (target.positions as number))
    throw new InvalidValue(
      `Position ${farPosition} is past the last of that ${other.name}, ${target.positions as number}.`,
    );
  return {
    ...Object.fromEntries(parents.map((column) => [column, port[column]])),
    [`${own}_id`]: port.id,
    [`${own}_position`]: positionKind.parse(entry.position ?? 1),
    [`${far}_id`]: target.id,
    [`${far}_position`]: farPosition,
  };
}

async function wantedMappings(
  side: Side,
  ports: AnyRow[],
  { context, input, refuse }: Tools,
): Promise<Map<AnyRow, Input[]>> {
  const { far, other, parents } = side;
  const asking = ports.filter((port) => input(port)[`${far}s`] !== undefined || input(port)[far]);
  const parentOf = (row: AnyRow): string => parents.map((column) => row[column]).join();
  const where = parents.map((column) => ({
    [`${column}__in`]: asking.flatMap((port) => port[column] ?? []),
  }));
  const siblings = groupBy(
    asking.length > 0 ? await findRows(context, other, { where, ordering: [] }) : [],
    parentOf,
  );
  const wanted = new Map<AnyRow, Input[]>();
  for (const port of asking) {
    try {
      const entries = givenList(side, input(port)) ?? [];
      wanted.set(
        port,
        entries.map((entry) => mappingOf(side, port, entry, siblings.get(parentOf(port)) ?? [])),
      );
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      refuse(port, `${far}s`, error.message);
    }
  }
  return wanted;
}

function mappingsStayValid(side: Side): WriteHook {
  const { model, mapping, own, far } = side;
  const slot = (one: Input, at: string): string =>
    `${at} ${one[`${at}_id`] as number} ${one[`${at}_position`] as number}`;
  const pair = (one: Input): string => `${slot(one, own)} ${slot(one, far)}`;

  return effect(model, async (ports, tools) => {
    const { context, before, changed } = tools;
    const wanted = await wantedMappings(side, ports, tools);
    const existing = ports.filter(
      (port) => before(port) && (wanted.has(port) || changed(port, 'positions')),
    );
    const stored = await mappingsAt(
      context,
      side,
      own,
      existing.map(({ id }) => id),
    );
    const fresh = [...wanted.values()].flat();
    const rewritten = new Set<unknown>([...wanted.keys()].map(({ id }) => id));
    const opposite = await mappingsAt(
      context,
      side,
      far,
      fresh.map((one) => one[`${far}_id`]),
    );
    const taken = new Set(
      opposite.filter((one) => !rewritten.has(one[`${own}_id`])).map((one) => slot(one, far)),
    );
    const storedAt = groupBy(stored, (one) => one[`${own}_id`]);
    let sound = true;
    const refuse: Tools['refuse'] = (...problem) => {
      sound = false;
      tools.refuse(...problem);
    };
    for (const port of ports) {
      const mappings = wanted.get(port) ?? storedAt.get(port.id) ?? [];
      const highest = Math.max(0, ...mappings.map((one) => one[`${own}_position`] as number));
      if (highest > (port.positions as number))
        refuse(
          port,
          'positions',
          `Position ${highest} is mapped, so there must be at least that many.`,
        );
      for (const one of wanted.get(port) ?? []) {
        const clash = [own, far].find((at) => taken.has(slot(one, at)));
        if (clash)
          refuse(
            port,
            `${far}s`,
            `Position ${one[`${clash}_position`] as number} of the ${clash.replace('_', ' ')} is already mapped.`,
          );
        taken.add(slot(one, own)).add(slot(one, far));
      }
    }
    if (!sound) return;
    const [had, wants] = [new Set(stored.map(pair)), new Set(fresh.map(pair))];
    const gone = stored.filter((one) => rewritten.has(one[`${own}_id`]) && !wants.has(pair(one)));
    await tools.remove(
      mapping,
      gone.map(({ id }) => id),
    );
    await tools.create(
      mapping,
      fresh.filter((one) => !had.has(pair(one))),
      { skip: ['links'] },
    );
  });
}

function mappingsProvider(side: Side): Provider {
  const { model, own, far } = side;
  return provide(model, `${far}s`, [], async (ports, context) => {
    const system = asSystem(context, 'the mappings of visible ports, which show IDs alone');
    const found = groupBy(
      await mappingsAt(
        system,
        side,
        own,
        ports.map(({ id }) => id),
      ),
      (one) => one[`${own}_id`],
    );
    return ports.map(({ id }) =>
      (found.get(id) ?? []).map((one) => ({
        position: one[`${own}_position`],
        [far]: one[`${far}_id`],
        [`${far}_position`]: one[`${far}_position`],
      })),
    );
  });
}

export const portMappingHooks: WriteHook[] = SIDES.map(mappingsStayValid);

export const portMappingProviders: Provider[] = SIDES.map(mappingsProvider);
