import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useData } from '../api/client.ts';
import { can, findType } from '../catalog/catalog.ts';
import { rememberNames, useName } from '../catalog/names.ts';
import type { Named, Params, Row } from '../catalog/types.ts';
import { Choose, type Choosing } from './choose.tsx';

const [PAGE, PAUSE_MS] = [50, 120];

function Name({ type, id }: { type: string; id: string }): ReactNode {
  const named = useName(type, id === 'null' ? undefined : id);
  if (id === 'null') return 'None';
  return named === null ? 'Restricted' : (named?.display ?? '…');
}

interface ObjectPickerProps extends Choosing {
  readonly type: string;
  /** Filters that narrow what it offers. */
  readonly params?: Params;
}

/** Chooses objects by ID, searching on the server. */
export function ObjectPicker({
  type: key,
  params,
  onChange,
  ...props
}: ObjectPickerProps): ReactNode {
  const type = findType(key);
  const [term, setTerm] = useState<string>();
  const [q] = useDebouncedValue(term?.trim() ?? '', PAUSE_MS);
  const whole = type?.belongs_to;
  const { data, loading, error } = useData<{ rows: Row[] }>(
    term !== undefined &&
      can('view', key) &&
      `query ($params: JSON) { rows: ${type!.graphql_field}_list(params: $params, pagination: { limit: ${PAGE} }) {
        id display ${whole ? `${whole} { id display }` : ''} } }`,
    { params: { ...params, q } },
  );
  const waiting = loading || q !== (term?.trim() ?? '');
  // Until the answer comes, Enter must not pick what was found for another term.
  const rows = (data?.rows ?? []).filter(
    ({ display }) => !waiting || display.toLowerCase().includes(term?.toLowerCase() ?? ''),
  );
  const refusal = can('view', key) ? error?.message : `You may not view ${type?.plural ?? 'these'}`;
  return (
    <Choose
      {...props}
      options={rows.map((row) => ({
        value: row.id,
        label: row.display,
        note: whole && (row[whole] as Named | null)?.display,
      }))}
      loading={waiting}
      onSearch={setTerm}
      nameOf={(id) => <Name type={key} id={id} />}
      footer={refusal ?? (rows.length === PAGE ? 'Type to find others' : undefined)}
      onChange={(ids) => {
        rememberNames(key, rows);
        onChange(ids);
      }}
    />
  );
}
