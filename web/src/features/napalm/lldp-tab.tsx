import {
  can,
  Card,
  ChoiceBadge,
  Empty,
  type Named,
  ObjectLink,
  type ObjectProps,
  useData,
} from '@console';
import type { ReactNode } from 'react';
import { Getters } from './getters.tsx';

interface Neighbour {
  readonly hostname: string;
  readonly port: string;
}

interface Port extends Named {
  readonly name: string;
  readonly connected_endpoints:
    (Partial<Named> & { name?: string; device?: Named & { name: string | null } })[] | null;
}

const PORTS = `query ($params: JSON) { ports: interface_list(params: $params) { id display name
  connected_endpoints { ... on InterfaceType { id display name device { id display name } } } } }`;

/** Devices abbreviate: Gi1/0/1 is GigabitEthernet1/0/1. */
function samePort(one: string, other: string): boolean {
  const [a, b] = [one, other].map((name) => /^([a-z-]*)(.*)$/s.exec(name.toLowerCase())!);
  return a![2] === b![2] && (a![1]!.startsWith(b![1]!) || b![1]!.startsWith(a![1]!));
}

const shortName = (name?: string | null): string | undefined => name?.toLowerCase().split('.')[0];

function Line({ name, port, seen }: { name: string; port?: Port; seen: Neighbour[] }): ReactNode {
  const far = port?.connected_endpoints?.find(({ device }) => device);
  const agrees = seen.some(
    (one) =>
      far &&
      shortName(one.hostname) === shortName(far.device!.name) &&
      samePort(one.port, far.name!),
  );
  const [label, color] = agrees
    ? ['Matches', 'green']
    : !far
      ? ['Not recorded', 'yellow']
      : seen.length > 0
        ? ['Differs', 'red']
        : ['Not seen', 'gray'];
  return (
    <tr>
      <td>{port ? <ObjectLink type="dcim.interface" object={port} /> : name}</td>
      <td>
        <ChoiceBadge label={label} color={color} />
      </td>
      <td>{far && <ObjectLink type="dcim.interface" object={far as Named} />}</td>
      <td>{seen.map((one) => `${one.hostname} › ${one.port}`).join(', ')}</td>
    </tr>
  );
}

function Comparison({
  ports,
  seen,
}: {
  ports: Port[];
  seen: Record<string, Neighbour[]>;
}): ReactNode {
  const heard = Object.keys(seen).map((name) => ({
    name,
    port: ports.find((port) => samePort(port.name, name)),
  }));
  const silent = ports
    .filter((port) => port.connected_endpoints?.some(({ device }) => device))
    .filter((port) => !heard.some((line) => line.port === port))
    .map((port) => ({ name: port.name, port }));
  if (heard.length + silent.length === 0) return <Empty title="No neighbour is seen or recorded" />;
  return (
    <table className="table">
      <thead>
        <tr>
          {['Interface', 'Result', 'Recorded', 'Seen by LLDP'].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...heard, ...silent].map((line) => (
          <Line key={line.name} {...line} seen={seen[line.name] ?? []} />
        ))}
      </tbody>
    </table>
  );
}

export default function LldpTab({ object }: ObjectProps): ReactNode {
  const { data } = useData<{ ports: Port[] }>(can('view', 'dcim.interface') && PORTS, {
    params: { device_id: object.id },
  });
  return (
    <Getters<{ get_lldp_neighbors: Record<string, Neighbour[]> }>
      device={object.id}
      methods="get_lldp_neighbors"
    >
      {({ get_lldp_neighbors: seen }) =>
        seen && (
          <Card flush>
            <Comparison ports={data?.ports ?? []} seen={seen} />
          </Card>
        )
      }
    </Getters>
  );
}
