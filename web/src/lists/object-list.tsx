import { Button } from '@mantine/core';
import { IconFilter2, IconPlus, IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { request, useData } from '../api/client.ts';
import { can, counted, pathOf, queryString } from '../catalog/catalog.ts';
import { fieldOf, useType } from '../catalog/details.ts';
import { useMayEach } from '../catalog/permitted.ts';
import { selectionOf } from '../catalog/selection.ts';
import type { Params, Row, TypeDetails } from '../catalog/types.ts';
import type { ListProps } from '../extension/feature.ts';
import { Slots, slotsFor } from '../extension/registry.tsx';
import { CopyAs, literalOf } from '../ui/copy-as.tsx';
import { LinkButton } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { ColumnChooser, useColumns, withNameColumn } from './columns.tsx';
import { FilterChips, FilterPanel, PausingInput } from './filter-panel.tsx';
import { sortable, TableConfigs, useTableConfig } from './table-configs.tsx';
import { Pager, usePaging } from './pager.tsx';
import { EditRow } from './row-action.tsx';
import { SavedFilters } from './saved-filters.tsx';
import { SelectionBar } from './selection-bar.tsx';
import { type RowExtras, Table } from './table.tsx';
import { here, useUrlParams } from './url-params.ts';

interface ObjectListProps extends RowExtras {
  /** The buttons at the end of a row. */
  readonly actions?: (row: Row, mayChange: boolean) => ReactNode;
  readonly type: string;
  /** Filters that always apply, such as the device whose interfaces these are. */
  readonly fixed?: Params;
  /** The fields that "Add" starts with. Without them a list with `fixed` filters has no such button. */
  readonly preset?: Params | null;
  /** Other default columns, and the name under which the user's choice among them is kept. */
  readonly view?: { readonly name: string; readonly columns: readonly string[] };
  /** The ordering until the user picks one, where it is not the type's own. */
  readonly order?: string;
  /** The rows on a page until the user picks a number. */
  readonly pageSize?: number;
  /** Columns to leave out, since `fixed` makes them the same in every row. */
  readonly implied?: readonly string[];
  /** Further controls for the toolbar. */
  readonly tools?: ReactNode;
}

interface Selection {
  /** The filters under which it was made. */
  readonly under: string;
  readonly ids: ReadonlySet<string>;
  readonly all?: boolean;
}

const NOTHING: Selection = { under: '', ids: new Set() };

function List({
  details: type,
  fixed,
  preset,
  view,
  tools,
  pageSize,
  order = '',
  select = '',
  actions,
  between,
  implied,
}: ObjectListProps & { details: TypeDetails }): ReactNode {
  const [{ page: _, per_page: __, sort, tableconfig_id, ordering: ordered, ...filters }, change] =
    useUrlParams();
  const [filtering, setFiltering] = useState(false);
  const [selection, setSelection] = useState(NOTHING);
  const paging = usePaging(undefined, pageSize);
  const chooser = useColumns(type, view?.name ?? '', view?.columns, implied);
  useTableConfig(type, chooser, tableconfig_id);
  const columns = withNameColumn(type, chooser.shown);
  const [params, ordering, filtered] = [
    { ...filters, ...fixed },
    String(ordered ?? sortable(type, sort)),
    Object.keys(filters).length > 0,
  ];
  const indented = !!fieldOf(type, '_depth') && !ordering && !filters.q;
  // What lies between two pages is shown on the second, which needs the last row of the first.
  const lead = between && paging.offset > 0 ? 1 : 0;
  const root = `${type.graphql_field}_list`;
  const page = useData<{ rows: Row[] }>(
    `query ($params: JSON, $ordering: [String!], $paging: OffsetPaginationInput) {
      rows: ${root}(params: $params, ordering: $ordering, pagination: $paging) { ${selectionOf(columns)} ${indented ? '_depth' : ''} ${select} } }`,
    {
      params,
      ordering: (ordering || order).split(',').filter(Boolean),
      paging: { offset: paging.offset - lead, limit: paging.limit + lead },
    },
  );
  // Counting a large table takes longer than reading a page of it, so the rows do not wait for it.
  const total = useData<{ total: number }>(
    `query ($params: JSON) { total: ${type.graphql_field}_count(params: $params) }`,
    { params },
  ).data?.total;

  const under = queryString(params);
  const { ids, all } = selection.under === under ? selection : NOTHING;
  const ticked = all ? new Set(page.data?.rows.map(({ id }) => id)) : ids;
  const list: ListProps = {
    ...{ type, params, ordering },
    columns: chooser.shown.map(({ name }) => name),
    selectedCount: all ? (total ?? 0) : ids.size,
    selectedIds: async () =>
      all
        ? (
            await request<{ rows: Row[] }>(
              `query ($params: JSON) { rows: ${root}(params: $params) { id } }`,
              { params },
            )
          ).rows.map(({ id }) => id)
        : [...ids],
  };
  const selectable = can('change', type.key) || can('delete', type.key);
  const mayChange = useMayEach('change', type.key, page.data?.rows.map(({ id }) => id) ?? []);
  const edit = (row: Row): ReactNode =>
    mayChange(row.id) && (
      <span className="on-hover">
        <EditRow type={type.key} row={row} label="Edit this row" />
      </span>
    );
  const replaceFilters = (next: Params): void =>
    change({ ...Object.fromEntries(Object.keys(filters).map((name) => [name, ''])), ...next });
  const adding =
    can('add', type.key) &&
    (!fixed || preset) &&
    pathOf(type.key, 'add', fixed && { ...preset, return_url: here() });
  const copied = literalOf({
    ...(under && { params }),
    ...(ordering && { ordering: [ordering] }),
    pagination: paging,
  }).slice(1, -1);

  return (
    <div className="list">
      <div className="toolbar">
        <PausingInput
          className="quick-search"
          size="xs"
          type="search"
          aria-keyshortcuts="f"
          aria-label={`Search ${type.plural}`}
          placeholder={`Search ${type.plural}`}
          leftSection={<IconSearch size={14} />}
          value={String(filters.q ?? '')}
          onValue={(q) => change({ q })}
        />
        <Button
          variant={filtering ? 'light' : 'default'}
          aria-expanded={filtering}
          leftSection={<IconFilter2 size={15} />}
          onClick={() => setFiltering(!filtering)}
        >
          Filters
        </Button>
        {tools}
        <span className="grow muted">
          {total !== undefined && !page.error && counted(total, type)}
        </span>
        <div className="toolbar">
          <Slots slots={slotsFor((feature) => feature.listActions, type)} props={list} />
          <SavedFilters type={type} params={filters} onApply={replaceFilters} />
          <ColumnChooser {...chooser}>
            <TableConfigs type={type} />
          </ColumnChooser>
          <CopyAs
            root={`${root}(${copied})`}
            selection={selectionOf(columns)}
            restPath={type.rest_path && type.rest_path + queryString({ ...params, ordering })}
          />
          {adding && (
            <LinkButton
              href={adding}
              aria-keyshortcuts="a"
              className="terse"
              variant="filled"
              leftSection={<IconPlus size={15} />}
            >
              Add {type.name}
            </LinkButton>
          )}
        </div>
      </div>
      {filtering && <FilterPanel type={type} params={filters} onChange={change} />}
      <div className="toolbar">
        <FilterChips type={type} params={filters} onChange={change} />
      </div>
      <Loaded
        from={page}
        remedy={
          (filtered || ordering) && (
            <Button variant="default" onClick={() => replaceFilters({ ordering: '', sort: '' })}>
              Reset the list
            </Button>
          )
        }
      >
        {({ rows }) => (
          <div className="card" data-loading={page.loading || undefined}>
            {rows.length > 0 || (between && !filtered && !lead) ? (
              <Table
                {...{ type, columns, ordering, indented }}
                actions={
                  actions
                    ? (row) => actions(row, mayChange(row.id))
                    : can('change', type.key)
                      ? edit
                      : undefined
                }
                overlaid={!actions}
                rows={rows.slice(lead)}
                between={(before = rows[lead - 1], after, span) => {
                  const continues = !after && paging.offset + paging.limit < (total ?? Infinity);
                  return filtered || ordering || continues
                    ? undefined
                    : between?.(before, after, span);
                }}
                selected={selectable ? ticked : undefined}
                onOrder={(next) => change({ ordering: next, sort: '' })}
                onSelect={(some, on) =>
                  setSelection({
                    under,
                    ids: new Set(
                      on ? [...ticked, ...some] : [...ticked].filter((id) => !some.includes(id)),
                    ),
                  })
                }
              />
            ) : (
              <Empty
                title={
                  filtered
                    ? `No ${type.plural} match`
                    : paging.offset > 0
                      ? 'This page is past the end'
                      : `No ${type.plural} yet`
                }
              >
                {filtered ? (
                  <Button variant="default" onClick={() => replaceFilters({})}>
                    Clear the filters
                  </Button>
                ) : (
                  paging.offset === 0 && <span>{type.summary}</span>
                )}
              </Empty>
            )}
            {total !== undefined && <Pager total={total} initial={pageSize} />}
          </div>
        )}
      </Loaded>
      {list.selectedCount > 0 && (
        <SelectionBar
          list={list}
          total={total ?? 0}
          onSelectAll={() => setSelection({ under, ids, all: true })}
          onClear={() => setSelection(NOTHING)}
        />
      )}
    </div>
  );
}

/** A type's table with its search, filters, columns, paging and bulk actions. One a page. */
export function ObjectList(props: ObjectListProps): ReactNode {
  return (
    <Loaded from={useType(props.type)}>
      {(details) => <List key={details.key} {...props} details={details} />}
    </Loaded>
  );
}
