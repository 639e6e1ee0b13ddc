import { Card, Facts, Loaded, type ObjectProps, useData } from '@console';
import type { ReactNode } from 'react';

type Draw = { leg?: string; allocated: number; maximum: number };

const DRAW =
  'query ($type: String!, $id: ID!) { draw: power_draw(type: $type, id: $id) { allocated maximum legs { leg allocated maximum } } }';

const fact = ({ leg, allocated, maximum }: Draw): [string, string] => [
  leg ? `Leg ${leg}` : 'In all',
  `${allocated} W allocated, ${maximum} W at most`,
];

export default function PowerDraw({ type, object }: ObjectProps): ReactNode {
  const answer = useData<{ draw: Draw & { legs: Draw[] } }>(DRAW, {
    type: type.key,
    id: object.id,
  });
  return (
    <Card flush title="Power draw">
      <Loaded from={answer}>
        {({ draw }) => <Facts facts={[draw, ...draw.legs].map(fact)} />}
      </Loaded>
    </Card>
  );
}
