import {
  authorisedFetch,
  can,
  Choose,
  findType,
  ObjectForm,
  ObjectList,
  queryString,
  useName,
  useType,
} from '@console';
import { Button, Modal } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { type Entries, type InputProps, isMulti, type Variable } from './types.ts';

type Found = Record<string, unknown>;

const PAUSE_MS = 120;
const NONE = 'null';

/** A filter that follows another variable is left out while that one is empty. */
function filtersOf({ query_params = {} }: Variable, entries: Entries): Record<string, string[]> {
  const expand = (value: unknown): readonly string[] =>
    typeof value === 'string' && value.startsWith('$')
      ? (entries[value.slice(1)] ?? [])
      : [String(value)];
  const filters = Object.entries(query_params).map(
    ([name, given]) => [name, [given].flat().flatMap(expand)] as const,
  );
  return Object.fromEntries(filters.filter(([, values]) => values.length > 0));
}

function optionsOf(
  { context = {} }: Variable,
  rows: Found[],
): { value: string; label: string; note: string }[] {
  const names = {
    value: 'id',
    label: 'display',
    description: 'description',
    depth: '_depth',
    ...context,
  } as Record<string, string | undefined>;
  const read = (row: Found, part: string): unknown => {
    const value = row[names[part] ?? ''];
    return (value as Found | null)?.display ?? value;
  };
  return rows
    .filter((row) => !read(row, 'disabled'))
    .map((row) => ({
      value: String(read(row, 'value')),
      label: '— '.repeat(Number(read(row, 'depth') ?? 0)) + String(read(row, 'label')),
      note: ['parent', 'description', 'count']
        .map((part) => read(row, part) ?? '')
        .filter((text) => text !== '')
        .join(' · '),
    }));
}

/** Over REST, since `context` names the attributes of an object's REST form. */
function useFound(url: string | undefined): { rows: Found[]; loading: boolean } {
  const [found, setFound] = useState<{ url?: string; rows: Found[] }>({ rows: [] });
  useEffect(() => {
    if (!url) return;
    const abort = new AbortController();
    void authorisedFetch(url, { signal: abort.signal })
      .then((response) => response.json() as Promise<{ results?: Found[] }>)
      .catch(() => ({ results: [] }))
      .then(({ results = [] }) => abort.signal.aborted || setFound({ url, rows: results }));
    return () => abort.abort();
  }, [url]);
  return { rows: found.url === url ? found.rows : [], loading: !!url && found.url !== url };
}

function Name({ type, id }: { type: string; id: string }): ReactNode {
  const named = useName(type, id);
  return named === null ? 'Restricted' : (named?.display ?? '…');
}

export function ObjectInput({ variable, entries, error, onChange }: InputProps): ReactNode {
  const { name, label, description, required, model = '', null_option } = variable;
  const [term, setTerm] = useState<string>();
  const [q] = useDebouncedValue(term?.trim() ?? '', PAUSE_MS);
  const [dialog, open] = useState<'Find' | 'Add'>();
  const { data: details } = useType(model);
  const [value, filters] = [entries[name] ?? [], filtersOf(variable, entries)];
  const path = term !== undefined && can('view', model) ? findType(model)?.rest_path : undefined;
  const { rows, loading } = useFound(path ? path + queryString({ ...filters, q }) : undefined);
  const close = (): void => open(undefined);
  const pick = (id: string): void => {
    onChange(isMulti(variable) ? [...new Set([...value, id])] : [id]);
    close();
  };
  const button = (text: 'Find' | 'Add'): ReactNode => (
    <Button variant="default" aria-label={`${text} ${label}`} onClick={() => open(text)}>
      {text}
    </Button>
  );
  return (
    <div className="row" style={{ alignItems: 'end' }}>
      <div className="grow">
        <Choose
          {...{ label, description, required, error, value }}
          multiple={isMulti(variable)}
          placeholder={null_option}
          options={[
            ...(null_option ? [{ value: NONE, label: null_option }] : []),
            ...optionsOf(variable, rows),
          ]}
          loading={loading || q !== (term?.trim() ?? '')}
          onSearch={setTerm}
          nameOf={(id) => <Name type={model} id={id} />}
          onChange={(ids) => onChange(ids.includes(NONE) ? [] : ids)}
        />
      </div>
      {variable.selector && can('view', model) && button('Find')}
      {variable.quick_add && can('add', model) && button('Add')}
      <Modal
        opened={!!dialog}
        onClose={close}
        size={dialog === 'Find' ? 1000 : 760}
        title={`${dialog ?? ''} ${details?.name}`}
      >
        {dialog === 'Find' && (
          <ObjectList
            type={model}
            fixed={filters}
            actions={({ id }) => (
              <Button size="compact-sm" variant="default" onClick={() => pick(id)}>
                Choose
              </Button>
            )}
          />
        )}
        {dialog === 'Add' && details && (
          <ObjectForm type={details} onCancel={close} onSaved={([made]) => pick(made!.id)} />
        )}
      </Modal>
    </div>
  );
}
