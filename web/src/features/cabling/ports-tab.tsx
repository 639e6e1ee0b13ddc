import {
  can,
  filledIn,
  FormDialog,
  here,
  Link,
  ObjectList,
  type ObjectProps,
  pathOf,
  type Row,
} from '@console';
import { type ComponentType, type ReactNode, useState } from 'react';
import { Connect } from './connect.tsx';
import { PORTS } from './port-types.ts';

const PEERS = ['cable', 'link_peers'];
const USUAL = ['name', 'label', 'type', ...PEERS, 'description'];
const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  'dcim.interface': [
    'name',
    'enabled',
    'type',
    'lag',
    'ip_addresses',
    'link_peers',
    'connected_endpoints',
    'description',
  ],
  'dcim.powerfeed': ['name', 'status', 'rack', 'utilization', ...PEERS],
  'circuits.circuittermination': ['term_side', 'termination', 'port_speed', ...PEERS],
  'virtualization.vminterface': ['name', 'enabled', 'mtu', 'mode', 'ip_addresses', 'description'],
};

function AddAddress({ type, port }: { type: string; port: Row }): ReactNode {
  const [open, setOpen] = useState(false);
  const preset = { assigned_object_type: type, assigned_object_id: port.id };
  return (
    <>
      <button
        type="button"
        className="quiet"
        aria-label={`Add an IP address to ${port.display}`}
        onClick={() => setOpen(true)}
      >
        + IP
      </button>
      {open && (
        <FormDialog
          title={`Add an address to ${port.display}`}
          type="ipam.ipaddress"
          only={['address', 'status', 'vrf', 'role', 'dns_name', 'description']}
          preset={preset}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

/** The ports of one type on a device or the like, with their peers and what can be done to each. */
export function portsTab(key: string): ComponentType<ObjectProps> {
  const cabled = PORTS.includes(key);
  const addressed = COLUMNS[key]?.includes('ip_addresses');
  const actions = (port: Row): ReactNode => (
    <>
      {cabled && <Connect type={key} port={port} />}
      {!!port.cable_id && (
        <Link
          href={pathOf(key, `${port.id}/trace`)}
          className="quiet"
          aria-label={`Trace ${port.display}`}
        >
          Trace
        </Link>
      )}
      {addressed && can('add', 'ipam.ipaddress') && <AddAddress type={key} port={port} />}
      {can('change', key) && (
        <Link
          href={pathOf(key, `${port.id}/edit`, { return_url: here() })}
          className="quiet"
          aria-label={`Edit ${port.display}`}
        >
          Edit
        </Link>
      )}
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
        {...{ view, select, actions }}
      />
    );
  };
}
