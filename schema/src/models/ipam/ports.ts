import { sql } from 'drizzle-orm';
import { choice, type Derivation, expression, integer, listOf } from '../../declare/index.ts';
import { labelIn } from '../common/display.ts';
import { serviceProtocols } from './choices.ts';

/** What services and their templates share. */

export const portFields = {
  protocol: choice(serviceProtocols, { required: true, description: 'Its transport protocol.' }),
  ports: listOf(integer({ min: 1, max: 65535 }), {
    required: true,
    description: 'The port numbers that it listens on.',
  }),
  _ports_lowest: expression(
    integer(),
    (row) => sql`(select min(port) from unnest(${row}.ports) port)`,
    { hidden: true },
  ),
};

/** `80, 8080-8082` */
export function runsOf(numbers: readonly number[]): string {
  const all = new Set(numbers);
  const starts = [...all].filter((number) => !all.has(number - 1)).sort((a, b) => a - b);
  const runs = starts.map((first) => {
    let last = first;
    while (all.has(last + 1)) last += 1;
    return last > first ? `${first}-${last}` : `${first}`;
  });
  return runs.join(', ');
}

export const serviceDisplay: Derivation<
  { name: string; protocol: string; ports: number[] },
  string
> = {
  uses: ['name', 'protocol', 'ports'],
  value: ({ name, protocol, ports }) =>
    `${name} (${labelIn(serviceProtocols, protocol)}/${runsOf(ports)})`,
};
