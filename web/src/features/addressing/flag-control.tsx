import {
  can,
  Choose,
  controlLabels,
  type ControlProps,
  findType,
  type Row,
  useData,
  useMayEach,
} from '@console';
import { Checkbox } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { YES_OR_NO } from '../../forms/labels.ts';

/** The object whose link to the address a flag sets. */
interface Holder {
  readonly type: string;
  /** The interface's link to it, unless it is the interface. */
  readonly through?: string;
  readonly links: readonly string[];
}

const [PORT, VM_PORT] = ['dcim.interface', 'virtualization.vminterface'];
const DEVICE = { type: 'dcim.device', through: 'device' };
const MACHINE = { type: 'virtualization.virtualmachine', through: 'virtual_machine' };
const [PRIMARY_IP, PRIMARY_MAC] = [
  ['primary_ip4_id', 'primary_ip6_id'],
  ['primary_mac_address_id'],
];

/** By the address's type and flag, and then by the type of its interface. */
const HOLDERS: Readonly<Record<string, Readonly<Record<string, Holder>>>> = {
  'ipam.ipaddress.is_primary': {
    [PORT]: { ...DEVICE, links: PRIMARY_IP },
    [VM_PORT]: { ...MACHINE, links: PRIMARY_IP },
  },
  'ipam.ipaddress.is_oob': { [PORT]: { ...DEVICE, links: ['oob_ip_id'] } },
  'dcim.macaddress.is_primary': {
    [PORT]: { type: PORT, links: PRIMARY_MAC },
    [VM_PORT]: { type: VM_PORT, links: PRIMARY_MAC },
  },
};

/** Offered once the address has an interface, and only to a user who may change what the flag changes. */
function Flag({ type, field, drafts, value, error, onChange }: ControlProps): ReactNode {
  const [port, id] = [String(drafts.assigned_object_type), drafts.assigned_object_id];
  const way = id && can('view', port) ? HOLDERS[`${type.key}.${field.name}`]![port] : undefined;
  const wanted = `id display ${way?.links.join(' ')}`;
  const { data, loading } = useData<{ ports: (Row & { holder?: Row | null })[] }>(
    way &&
      `query ($params: JSON) { ports: ${findType(port)!.graphql_field}_list(params: $params) {
        ${way.through ? `id holder: ${way.through} { ${wanted} }` : wanted} } }`,
    { params: { id } },
  );
  const holder = way && (way.through ? data?.ports[0]?.holder : data?.ports[0]);
  const may = useMayEach('change', way?.type ?? PORT, holder ? [holder.id] : []);
  const holds = !!drafts.id && !!way?.links.some((link) => holder?.[link] === drafts.id);
  useEffect(() => {
    if (value && !holder && !loading) onChange('');
  });
  if (!holder || !(value || may(holder.id))) return null;
  return (
    <Checkbox
      className="wide"
      label={`${field.label} address of ${holder.display}`}
      error={error}
      checked={value ? value === 'true' : holds}
      onChange={({ currentTarget: { checked } }) =>
        onChange(checked === holds ? '' : String(checked))
      }
    />
  );
}

export default function FlagControl(props: ControlProps): ReactNode {
  const { value, onChange, several } = props;
  return several ? (
    <Choose
      {...controlLabels(props)}
      options={YES_OR_NO}
      value={value ? [String(value)] : []}
      onChange={([answer = '']) => onChange(answer)}
    />
  ) : (
    <Flag {...props} />
  );
}
