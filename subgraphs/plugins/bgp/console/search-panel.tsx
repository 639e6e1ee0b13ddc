import { Card, Choose, can, findType, listOf, type Params, useData, useUrlParams } from '@console';
import { ActionIcon, Button, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';

const FILTERS = ['q', 'site', 'device', 'local_as', 'remote_as', 'peer_name'];

export const filtersIn = (params: Params): Params =>
  Object.fromEntries(FILTERS.map((name) => [name, params[name] ?? '']));

interface HandlesProps {
  readonly label: string;
  readonly type: string;
  /** The field that the filter compares. */
  readonly handle: string;
  readonly value: readonly string[];
  readonly onChange: (values: string[]) => void;
}

function Handles({ type, handle, ...props }: HandlesProps): ReactNode {
  const [term, setTerm] = useState<string>();
  const { data, loading } = useData<{ rows: { value: string | null; label: string }[] }>(
    term !== undefined &&
      can('view', type) &&
      `query ($params: JSON) { rows: ${findType(type)!.graphql_field}_list(params: $params, pagination: { limit: 50 }) { id value: ${handle} label: display } }`,
    { params: { q: term } },
  );
  // Devices of different sites may share a name.
  const options = new Map(
    data?.rows.flatMap(({ value, label }) => (value ? [[value, { value, label }] as const] : [])),
  );
  return (
    <Choose
      {...props}
      multiple
      options={[...options.values()]}
      loading={loading}
      onSearch={setTerm}
      nameOf={(value) => value}
    />
  );
}

export function SearchPanel(): ReactNode {
  const [params, change] = useUrlParams();
  const [draft, setDraft] = useState(filtersIn(params));
  const typed = (name: string): object => ({
    value: String(draft[name]),
    onChange: ({ target }: { target: HTMLInputElement }) =>
      setDraft({ ...draft, [name]: target.value }),
  });
  const clear = (): void => {
    setDraft(filtersIn({}));
    change(Object.fromEntries(Object.keys(params).map((name) => [name, ''])));
  };
  return (
    <form
      role="search"
      aria-label="Peerings"
      onSubmit={(event) => {
        event.preventDefault();
        change(draft);
      }}
    >
      <Card title="Search">
        <div className="stack">
          <TextInput
            aria-label="Search text"
            placeholder="Search"
            rightSection={
              <ActionIcon type="submit" aria-label="Search">
                <IconSearch size={15} />
              </ActionIcon>
            }
            {...typed('q')}
          />
          <Handles
            label="Site"
            type="dcim.site"
            handle="slug"
            value={listOf(draft.site ?? '')}
            onChange={(site) => setDraft({ ...draft, site })}
          />
          <Handles
            label="Device"
            type="dcim.device"
            handle="name"
            value={listOf(draft.device ?? '')}
            onChange={(device) => setDraft({ ...draft, device })}
          />
          <TextInput label="Local AS" inputMode="numeric" {...typed('local_as')} />
          <TextInput label="Remote AS" inputMode="numeric" {...typed('remote_as')} />
          <TextInput label="Peer name" {...typed('peer_name')} />
          <div className="row end">
            <Button type="submit">Apply</Button>
            <Button variant="default" onClick={clear}>
              Clear
            </Button>
          </div>
        </div>
      </Card>
    </form>
  );
}
