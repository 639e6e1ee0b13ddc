import {
  can,
  EditRow,
  filledIn,
  ObjectList,
  type ObjectProps,
  pathOf,
  type Row,
  RowAction,
} from '@console';
import { IconRoute } from '@tabler/icons-react';
import type { ComponentType, ReactNode } from 'react';
import { AddAddress } from '../addressing/add-address.tsx';
import { Connect, Disconnect } from './connect.tsx';
import { PORTS } from './port-types.ts';

const PEERS = ['cable', 'link_peers'];
const USUAL = ['name', 'label', 'type', ...PEERS, 'description'];
const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  'dcim.interface': ['name', 'enabled', 'type', 'lag', 'ip_addresses', 'connection', 'description'],
  'dcim.powerfeed': ['name', 'status', 'rack', 'utilization', ...PEERS],
  'circuits.circuittermination': ['term_side', 'termination', 'port_speed', ...PEERS],
  'virtualization.vminterface': ['name', 'enabled', 'mtu', 'mode', 'ip_addresses', 'description'],
};

/** The ports of one type on a device or the like, with their peers and what can be done to each. */
export function portsTab(key: string): ComponentType<ObjectProps> {
  const cabled = PORTS.includes(key);
  const addressed = COLUMNS[key]?.includes('ip_addresses');
  const actionsOf = (port: Row, mayChange: boolean): ReactNode => (
    <>
      {cabled && <Connect type={key} port={port} />}
      {!!port.cable_id && (
        <>
          <RowAction
            icon={IconRoute}
            label={`Trace ${port.display}`}
            href={pathOf(key, `${port.id}/trace`)}
          />
          <Disconnect port={port} />
        </>
      )}
      {addressed && can('add', 'ipam.ipaddress') && <AddAddress type={key} port={port} />}
      {mayChange && <EditRow type={key} row={port} />}
    </>
  );
  return function PortsTab({ type, object }) {
    const way = type.ways_back.find(({ target }) => target === key)!;
    const select = cabled ? `cable_id mark_connected ${addressed ? 'type' : ''}` : '';
    const view = { name: type.graphql_name, columns: COLUMNS[key] ?? USUAL };
    return (
      <ObjectList
        type={key}
        fixed={filledIn(way.params, object.id)}
        preset={filledIn(way.preset ?? {}, object.id)}
        {...{ view, select }}
        implied={Object.keys(way.preset ?? {})}
        actions={actionsOf}
      />
    );
  };
}
