import { Card, type ObjectProps } from '@console';
import { Progress } from '@mantine/core';
import type { ReactNode } from 'react';

const days = (count: unknown): string =>
  count === 0 ? 'less than a day' : count === 1 ? '1 day' : `${String(count)} days`;

export default function Lifetime({ object }: ObjectProps): ReactNode {
  const [from, to] = [Date.parse(String(object.valid_from)), Date.parse(String(object.valid_to))];
  const used = Math.min(100, Math.max(0, (100 * (Date.now() - from)) / (to - from)));
  const color = object.is_expired
    ? 'red'
    : object.is_critical
      ? 'orange'
      : object.is_expiring_soon
        ? 'yellow'
        : 'green';
  return (
    <Card
      title={
        object.is_expired
          ? `Expired ${days(object.days_expired)} ago`
          : `Expires in ${days(object.days_remaining)}`
      }
    >
      <Progress aria-label="Lifetime used" value={used} color={color} />
    </Card>
  );
}
