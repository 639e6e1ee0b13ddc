import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { useData } from '../api/client.ts';
import { can, findType } from '../catalog/catalog.ts';
import { fieldOf, useType } from '../catalog/details.ts';
import { rememberNames, useName } from '../catalog/names.ts';
import type { Named, Params, Row, TypeDetails } from '../catalog/types.ts';
import { Choose, type Choosing } from './choose.tsx';

const [PAGE, PAUSE_MS] = [50, 120];
const ADD = '+';

/** The links that tell objects of one name apart. The first that is set is shown. */
const TELLING = ['site', 'location', 'manufacturer', 'provider', 'vrf', 'group'];

function Name({ type, id }: { type: string; id: string }): ReactNode {
  const named = useName(type, id === 'null' ? undefined : id);
  if (id === 'null') return 'None';
  return named === null ? 'Restricted' : (named?.display ?? '…');
}

interface ObjectPickerProps extends Omit<Choosing, 'onChange'> {
  readonly type: string;
  /** Filters that narrow what it offers. */
  readonly params?: Params;
  /** It gets the object just picked too, with the links that say where it is. */
  readonly onChange: (ids: string[], picked?: Row) => void;
  /** Offers to create what was typed, where nothing has that name. */
  readonly onAdd?: (name: string) => void;
}

const tellingLinks = (type: TypeDetails): string[] =>
  [type.belongs_to ?? '', ...TELLING].filter((name) => fieldOf(type, name)?.role === 'link');

/** Chooses objects by ID, searching on the server. */
export function ObjectPicker({
  type: key,
  params,
  onChange,
  onAdd,
  ...props
}: ObjectPickerProps): ReactNode {
  const [term, setTerm] = useState<string>();
  // What was typed and confirmed before its answer came.
  const [ahead, setAhead] = useState<string>();
  const typed = (ahead ?? term)?.trim() ?? '';
  const [q] = useDebouncedValue(typed, PAUSE_MS);
  const searching = (ahead ?? term) !== undefined && can('view', key);
  const details = useType(searching ? key : undefined);
  const type = details.data;
  const links = type ? tellingLinks(type) : [];
  const {
    data,
    loading,
    error = details.error,
  } = useData<{ rows: Row[] }>(
    type &&
      `query ($params: JSON) { rows: ${type.graphql_field}_list(params: $params, pagination: { limit: ${PAGE} }) {
        id display ${links.map((name) => `${name} { id display }`).join(' ')} } }`,
    { params: { ...params, q } },
  );
  const waiting = (searching && !data && !error) || loading || q !== typed;
  const nameOf = ({ display }: Row): string => display.toLowerCase();
  const isTyped = (row: Row): boolean => nameOf(row) === typed.toLowerCase();
  // Until the answer comes, Enter must not pick what was found for another term.
  const rows = (data?.rows ?? [])
    .filter((row) => !waiting || nameOf(row).includes(typed.toLowerCase()))
    .sort((a, b) => Number(isTyped(b)) - Number(isTyped(a)));
  const options = rows.map((row) => ({
    value: row.id,
    label: row.display,
    note: links.map((name) => (row[name] as Named | null)?.display).find(Boolean),
  }));
  const take = (ids: string[]): void => {
    rememberNames(key, rows);
    onChange(
      ids,
      rows.find(({ id }) => id === ids.at(-1)),
    );
  };
  useEffect(() => {
    if (ahead === undefined || waiting) return;
    setAhead(undefined);
    // The user has seen none of them, so only a match without a rival is taken.
    const [only, rival] = rows.some(isTyped) ? rows.filter(isTyped) : rows;
    if (only && !rival) take([...new Set([...(props.multiple ? props.value : []), only.id])]);
  });
  const addable = onAdd && type && typed && !waiting && !error && !rows.some(isTyped);
  const refusal = can('view', key)
    ? error?.message
    : `You may not view ${findType(key)?.plural ?? 'these'}`;
  return (
    <Choose
      {...props}
      options={
        addable
          ? [...options, { value: ADD, offer: true, label: `Add the ${type.name} “${typed}”…` }]
          : options
      }
      loading={waiting}
      onSearch={(text) => {
        setTerm(text);
        if (text) setAhead(undefined);
      }}
      nameOf={(id) => <Name type={key} id={id} />}
      footer={refusal ?? (rows.length === PAGE ? 'Type to find others' : undefined)}
      onAhead={setAhead}
      onChange={(ids) => (ids.includes(ADD) ? onAdd?.(typed) : take(ids))}
    />
  );
}
