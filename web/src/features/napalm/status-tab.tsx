import { Card, ChoiceBadge, Facts, type ObjectProps, UsageBar } from '@console';
import type { ReactNode } from 'react';
import { Getters } from './getters.tsx';

type Parts<T> = Record<string, T> | undefined;

interface Answers {
  readonly get_facts: Record<string, string | number>;
  readonly get_environment: {
    readonly cpu: Parts<{ '%usage': number }>;
    readonly memory?: { available_ram: number; used_ram: number };
    readonly temperature: Parts<{ temperature: number; is_alert: boolean; is_critical: boolean }>;
    readonly fans: Parts<{ status: boolean }>;
    readonly power: Parts<{ status: boolean }>;
  };
}

const FACTS = {
  hostname: 'Host name',
  fqdn: 'Full name',
  vendor: 'Vendor',
  model: 'Model',
  serial_number: 'Serial number',
  os_version: 'Software',
};

type Fact = [string, ReactNode];

function each<T>(kind: string, parts: Parts<T>, show: (part: T) => ReactNode): Fact[] {
  return Object.entries(parts ?? {}).map(([name, part]) => [`${kind} ${name}`, show(part)]);
}

const health = ({ status }: { status: boolean }): ReactNode => (
  <ChoiceBadge label={status ? 'Working' : 'Failed'} color={status ? 'green' : 'red'} />
);

function environment({
  cpu,
  memory,
  temperature,
  fans,
  power,
}: Answers['get_environment']): Fact[] {
  const used = memory && memory.available_ram > 0 ? [memory.used_ram / memory.available_ram] : [];
  return [
    ...each('CPU', cpu, (core) => <UsageBar percent={core['%usage']} />),
    ...used.map((share): Fact => ['Memory', <UsageBar percent={share * 100} />]),
    ...each('Sensor', temperature, (sensor) => (
      <ChoiceBadge
        label={`${sensor.temperature} °C`}
        color={sensor.is_critical ? 'red' : sensor.is_alert ? 'yellow' : 'green'}
      />
    )),
    ...each('Fan', fans, health),
    ...each('Supply', power, health),
  ];
}

function facts(given: Answers['get_facts']): Fact[] {
  const hours = Math.floor(Number(given.uptime) / 3600);
  return [
    ...Object.entries(FACTS).map(([key, label]): Fact => [label, String(given[key] ?? '')]),
    ['Uptime', hours >= 0 ? `${Math.floor(hours / 24)} d ${hours % 24} h` : 'Unknown'],
  ];
}

export default function StatusTab({ object }: ObjectProps): ReactNode {
  return (
    <Getters<Answers> device={object.id} methods="get_facts get_environment">
      {({ get_facts, get_environment }) => (
        <div className="columns">
          {get_facts && (
            <Card flush title="Facts">
              <Facts facts={facts(get_facts)} />
            </Card>
          )}
          {get_environment && (
            <Card flush title="Environment">
              <Facts facts={environment(get_environment)} />
            </Card>
          )}
        </div>
      )}
    </Getters>
  );
}
