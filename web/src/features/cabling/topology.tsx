import {
  Card,
  Empty,
  Link,
  Loaded,
  type Named,
  type ObjectProps,
  pathOf,
  tinted,
  typeNamed,
  useData,
} from '@console';
import { useElementSize } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import './cabling.css';
import { layersOf } from './layers.ts';

const MOST_PORTS = 3000;
const [WIDTH, HEIGHT, GAP, ROW] = [156, 42, 14, 104];
const LETTERS = 22;

const DEVICE = 'device { id display site_id role { id display color } site { id display } }';
const LINKS = `query ($params: JSON) { ports: interface_list(params: $params, pagination: { limit: ${MOST_PORTS} }) {
  id display ${DEVICE}
  peers: connected_endpoints { ... on InterfaceType { id display ${DEVICE} } ... on ProviderNetworkType { id display } } } }`;

type Node = Named & { site_id?: string; role?: Named | null; site?: Named | null };
type Port = Named & { device?: Node | null; peers?: Port[] | null };

interface Graph {
  readonly nodes: Map<string, Node>;
  readonly neighbours: Map<string, Set<string>>;
  /** By pair of nodes, a description of each link between them. */
  readonly links: Map<string, Set<string>>;
}

const keyOf = ({ __typename, id }: Named): string => `${__typename}:${id}`;
const fitted = (text = ''): string =>
  text.length > LETTERS ? `${text.slice(0, LETTERS - 1)}…` : text;

function graphOf(ports: readonly Port[]): Graph {
  const graph: Graph = { nodes: new Map(), neighbours: new Map(), links: new Map() };
  const into = (sets: Map<string, Set<string>>, key: string, item: string): unknown =>
    sets.set(key, (sets.get(key) ?? new Set<string>()).add(item));
  for (const port of ports) {
    for (const peer of port.peers ?? []) {
      const [near, far] = [port.device, 'device' in peer ? peer.device : peer];
      if (!near || !far?.id || keyOf(near) === keyOf(far)) continue;
      graph.nodes.set(keyOf(near), near).set(keyOf(far), far);
      into(graph.neighbours, keyOf(near), keyOf(far));
      into(graph.neighbours, keyOf(far), keyOf(near));
      const ends = [
        `${near.display} ${port.display}`,
        far === peer ? far.display : `${far.display} ${peer.display}`,
      ];
      into(graph.links, [keyOf(near), keyOf(far)].sort().join(' '), ends.sort().join(' – '));
    }
  }
  return graph;
}

/** The uppermost devices stand in the middle, which a narrow window would otherwise not show. */
function centreInScroller(drawing: SVGElement | null): void {
  const box = drawing?.parentElement;
  if (box) box.scrollLeft = (box.scrollWidth - box.clientWidth) / 2;
}

function Drawing({
  graph: { nodes, neighbours, links },
  site,
}: {
  graph: Graph;
  site: string;
}): ReactNode {
  const { ref, width: room } = useElementSize();
  const [lit, light] = useState<string>();
  const outside = [...nodes].filter(([, node]) => node.site_id !== site).map(([key]) => key);
  const perRow = Math.max(Math.floor((room || 1000) / (WIDTH + GAP)), 6);
  const rows = layersOf(neighbours, outside).flatMap((layer) => {
    const size = Math.ceil(layer.length / Math.ceil(layer.length / perRow));
    return Array.from({ length: Math.ceil(layer.length / size) }, (_, part) =>
      layer.slice(part * size, (part + 1) * size),
    );
  });
  const width = Math.max(...rows.map((row) => row.length)) * (WIDTH + GAP);
  const centres = new Map(
    rows.flatMap((row, depth) =>
      row.map((key, place) => [
        key,
        {
          x: width / 2 + (place - (row.length - 1) / 2) * (WIDTH + GAP),
          y: depth * ROW + HEIGHT / 2 + 4,
        },
      ]),
    ),
  );
  const skipsRows = (pair: string): boolean => {
    const [a, b] = pair.split(' ').map((key) => centres.get(key)!.y);
    return Math.abs(a! - b!) > ROW;
  };
  const curve = (pair: string): string => {
    const [a, b] = pair
      .split(' ')
      .map((key) => centres.get(key)!)
      .sort((one, other) => one.y - other.y);
    const [from, level] = [a!.y + HEIGHT / 2, a!.y === b!.y];
    const to = level ? from : b!.y - HEIGHT / 2;
    const bend = level ? from + 28 : (from + to) / 2;
    return `M${a!.x} ${from} C${a!.x} ${bend} ${b!.x} ${bend} ${b!.x} ${to}`;
  };
  return (
    <div ref={ref} className="scroller">
      <svg
        key={width}
        ref={centreInScroller}
        className="topology"
        width={width}
        height={(rows.length - 1) * ROW + HEIGHT + 32}
        role="group"
        aria-label="Topology"
      >
        {[...links].map(([pair, each]) => (
          <path
            key={pair}
            d={curve(pair)}
            data-far={skipsRows(pair) || undefined}
            strokeWidth={Math.min(1 + each.size * 0.6, 5)}
            data-lit={pair.split(' ').includes(lit ?? '') || undefined}
          >
            <title>{[...each].join('\n')}</title>
          </path>
        ))}
        {[...centres].map(([key, { x, y }]) => {
          const node = nodes.get(key)!;
          const type = typeNamed(node.__typename)!;
          const away = outside.includes(key);
          return (
            <Link
              key={key}
              href={pathOf(type.key, node.id)}

              style={tinted(node.role?.color)}
              data-outside={away || undefined}
              data-dim={(lit && lit !== key && !neighbours.get(lit)?.has(key)) || undefined}
              onPointerEnter={() => light(key)}
              onFocus={() => light(key)}
              onBlur={() => light(undefined)}
              onPointerLeave={() => light(undefined)}
            >
              <title>{node.display}</title>
              <rect x={x - WIDTH / 2} y={y - HEIGHT / 2} width={WIDTH} height={HEIGHT} rx={8} />
              <text x={x} y={y - 3}>
                {fitted(node.display)}
              </text>
              <text x={x} y={y + 12} className="note">
                {fitted((away ? node.site : node.role)?.display ?? type.name)}
              </text>
            </Link>
          );
        })}
      </svg>
    </div>
  );
}

/** The devices of a site and what their interfaces reach, through any panels and circuits. */
export default function Topology({ object }: ObjectProps): ReactNode {
  const answer = useData<{ ports: Port[] }>(LINKS, {
    params: { site_id: object.id, connected: true },
  });
  return (
    <Card>
      <Loaded from={answer}>
        {({ ports }) => {
          const graph = graphOf(ports);
          if (graph.nodes.size === 0)
            return (
              <Empty title="No devices are connected">
                Links between interfaces appear here, through any patch panels.
              </Empty>
            );
          return (
            <>
              <Drawing graph={graph} site={object.id} />
              <p className="muted">
                Point at a device to follow its links. A thicker line stands for more links, and a
                dashed box is outside this site.
                {ports.length === MOST_PORTS &&
                  ` Only the first ${MOST_PORTS} connected interfaces are drawn.`}
              </p>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
