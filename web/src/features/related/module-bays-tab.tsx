import { can, EditRow, here, Link, ObjectList, type ObjectProps, pathOf } from '@console';
import type { ReactNode } from 'react';

const [BAY, MODULE] = ['dcim.modulebay', 'dcim.module'];

export default function ModuleBaysTab({ object }: ObjectProps): ReactNode {
  const return_url = here();
  return (
    <ObjectList
      type={BAY}
      fixed={{ device_id: object.id }}
      preset={{ device: object.id }}
      implied={['device']}
      select="enabled occupant: installed_module { id }"
      actions={(bay, mayChange) => (
        <>
          {!!bay.enabled && !bay.occupant && can('add', MODULE) && (
            <Link
              className="quiet"
              aria-label={`Install a module in ${bay.display}`}
              href={pathOf(MODULE, 'add', { device: object.id, module_bay: bay.id, return_url })}
            >
              Install
            </Link>
          )}
          {mayChange && <EditRow type={BAY} row={bay} />}
        </>
      )}
    />
  );
}
