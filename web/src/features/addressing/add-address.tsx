import { FormDialog, type Row } from '@console';
import { type ReactNode, useState } from 'react';

const FIELDS = [
  'address',
  'status',
  'vrf',
  'role',
  'dns_name',
  'description',
  'is_primary',
  'is_oob',
];

interface AddAddressProps {
  /** The type of the interface. */
  readonly type: string;
  readonly port: Row;
}

export function AddAddress({ type, port }: AddAddressProps): ReactNode {
  const [open, setOpen] = useState(false);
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
          only={FIELDS}
          preset={{ assigned_object_type: type, assigned_object_id: port.id }}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
