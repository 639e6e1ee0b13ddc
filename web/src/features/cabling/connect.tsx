import { can, DeleteDialog, findType, FormDialog, type Row, RowAction, useMayEach } from '@console';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';

const FIELDS = ['b_terminations', 'type', 'status', 'label', 'color', 'length', 'length_unit'];
const UNCABLED = /^(virtual|bridge|lag|ieee802\.1[15].*|other-wireless|gsm|cdma|lte|4g|5g)$/;

/** The button and dialog that run a cable from a port, if it can take one. */
export function Connect({ type, port }: { type: string; port: Row }): ReactNode {
  const [open, setOpen] = useState(false);
  const taken =
    port.cable_id ||
    port.mark_connected ||
    (type === 'dcim.interface' && UNCABLED.test(String(port.type)));
  if (taken || !can('add', 'dcim.cable')) return null;
  return (
    <>
      <button
        type="button"
        className="quiet"
        aria-label={`Connect ${port.display}`}
        onClick={() => setOpen(true)}
      >
        Connect
      </button>
      {open && (
        <FormDialog
          title={`Connect ${port.display}`}
          type="dcim.cable"
          only={FIELDS}
          preset={{ a_terminations: [`${type}:${port.id}`] }}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

export function Disconnect({ port }: { port: Row }): ReactNode {
  const [open, setOpen] = useState(false);
  const mayDelete = useMayEach('delete', 'dcim.cable', [String(port.cable_id)]);
  if (!mayDelete(String(port.cable_id))) return null;
  return (
    <>
      <RowAction
        icon={IconPlugConnectedX}
        label={`Unplug ${port.display}`}
        onClick={() => setOpen(true)}
      />
      {open && (
        <DeleteDialog
          type={findType('dcim.cable')!}
          ids={[String(port.cable_id)]}
          name={`the cable of ${port.display}`}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
