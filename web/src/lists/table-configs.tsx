import { type ReactNode, useEffect } from 'react';
import { useData } from '../api/client.ts';
import { can } from '../catalog/catalog.ts';
import { fieldOf } from '../catalog/details.ts';
import type { Params, TypeDetails } from '../catalog/types.ts';
import type { Columns } from './columns.tsx';
import { useUrlParams } from './url-params.ts';

interface TableConfig {
  readonly id: string;
  readonly name: string;
  readonly columns: string[];
  readonly ordering: string[] | null;
}

/** An ordering from NetBox, less the columns that only its tables have. */
export function sortable(type: TypeDetails, ordering: Params[string] | null | undefined): string {
  return [ordering ?? []]
    .flat()
    .filter((name) => fieldOf(type, name.replace(/^-/, ''))?.sortable)
    .join();
}

function useConfigs(type: TypeDetails, wanted: boolean): TableConfig[] | undefined {
  const allowed = can('view', 'extras.tableconfig');
  const { data } = useData<{ configs: TableConfig[] }>(
    wanted &&
      allowed &&
      'query ($params: JSON) { configs: table_config_list(params: $params) { id name columns ordering } }',
    { params: { object_type: type.key, usable: true } },
  );
  return allowed ? data?.configs : [];
}

/** Takes over the columns and the ordering of the table config that the address names. */
export function useTableConfig(type: TypeDetails, { choose }: Columns, id?: Params[string]): void {
  const [, change] = useUrlParams();
  const configs = useConfigs(type, !!id);
  useEffect(() => {
    if (!id || !configs) return;
    const config = configs.find((one) => one.id === id);
    change({ tableconfig_id: '', ...(config && { ordering: sortable(type, config.ordering) }) });
    if (config) choose(config.columns);
  });
}

export function TableConfigs({ type }: { type: TypeDetails }): ReactNode {
  const [, change] = useUrlParams();
  const configs = useConfigs(type, true);
  return (
    !!configs?.length && (
      <div className="table-configs" role="group" aria-label="Table configs">
        <span className="muted" aria-hidden>
          Table configs
        </span>
        {configs.map(({ id, name }) => (
          <button
            key={id}
            type="button"
            className="quiet"
            onClick={() => change({ tableconfig_id: id })}
          >
            {name}
          </button>
        ))}
      </div>
    )
  );
}
