import { FormDialog, notify, type ObjectProps, type Row, saveObjects } from '@console';
import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';

const FIELDS = ['address', 'status', 'vrf', 'role', 'dns_name', 'description'];

interface AddAddressProps {
  /** The type of the interface. */
  readonly type: string;
  readonly port: Row;
  /** Its device or virtual machine. */
  readonly host: ObjectProps;
}

export function AddAddress({ type, port, host }: AddAddressProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [primary, setPrimary] = useState(false);
  const makePrimary = ([address]: Row[]): void => {
    const field = address!.display.includes(':') ? 'primary_ip6_id' : 'primary_ip4_id';
    saveObjects(host.type, 'update', [{ id: host.object.id, [field]: address!.id }]).catch(
      (error: Error) =>
        notify(`The address is added, but is not the primary one. ${error.message}`),
    );
  };
  return (
    <>
      <button
        type="button"
        className="quiet"
        aria-label={`Add an IP address to ${port.display}`}
        onClick={() => {
          setPrimary(false);
          setOpen(true);
        }}
      >
        + IP
      </button>
      {open && (
        <FormDialog
          title={`Add an address to ${port.display}`}
          type="ipam.ipaddress"
          only={FIELDS}
          preset={{ assigned_object_type: type, assigned_object_id: port.id }}
          onSaved={primary ? makePrimary : undefined}
          onClose={() => setOpen(false)}
        >
          {host.may('change') && (
            <Checkbox
              label={`Make it the primary address of ${host.object.display}`}
              checked={primary}
              onChange={() => setPrimary(!primary)}
            />
          )}
        </FormDialog>
      )}
    </>
  );
}
