import {
  Card,
  Empty,
  Loaded,
  type Named,
  ObjectLink,
  type ObjectProps,
  unionSelection,
  useData,
} from '@console';
import type { ReactNode } from 'react';
import { PORTS } from './port-types.ts';

/** The gravest first. The last is the longest as a rule, and gets a column to itself. */
const GROUPS = {
  devices_without_power: 'Devices that lose all power',
  circuits: 'Circuits that are cut',
  tenants: 'Tenants affected',
  devices_with_less_power: 'Devices that lose a supply',
  endpoints: 'Ports that lose their path',
};

export default function Impact({ type, object }: ObjectProps): ReactNode {
  const selection = Object.keys(GROUPS).map(
    (name) => `${name} { ${name === 'endpoints' ? unionSelection(PORTS) : 'id display'} }`,
  );
  const answer = useData<{ impact: Record<string, Named[]> }>(
    `query ($type: String!, $id: ID!) { impact(type: $type, id: $id) { ${selection.join(' ')} } }`,
    { type: type.key, id: object.id },
  );
  return (
    <Loaded from={answer}>
      {({ impact }) => {
        const hit = Object.entries(GROUPS).filter(([name]) => impact[name]!.length > 0);
        if (hit.length === 0)
          return (
            <Card>
              <Empty title="Nothing else would fail">
                No active path or power supply that you can see depends on this {type.name}.
              </Empty>
            </Card>
          );
        const cards = hit.map(([name, title]) => (
          <Card
            key={name}
            flush
            title={title}
            actions={<span className="count">{impact[name]!.length}</span>}
          >
            <div className="lines">
              {impact[name]!.map((one) => (
                <div key={`${one.__typename}${one.id}`}>
                  <ObjectLink object={one} />
                </div>
              ))}
            </div>
          </Card>
        ));
        return (
          <div className="stack">
            <p className="muted">
              What would follow if this {type.name} failed, judged by cabling alone.
            </p>
            <div className="columns">
              <div className="stack">{cards.slice(0, -1)}</div>
              <div className="stack">{cards.at(-1)}</div>
            </div>
          </div>
        );
      }}
    </Loaded>
  );
}
