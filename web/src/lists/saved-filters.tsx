import { ActionIcon, Checkbox, Menu, TextInput } from '@mantine/core';
import { IconFilterStar } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/client.ts';
import { can, findType, me, pathOf } from '../catalog/catalog.ts';
import type { Params, TypeDetails } from '../catalog/types.ts';
import { saveObjects } from '../catalog/writes.ts';
import { slugOf } from '../forms/drafts.ts';
import { Dialog } from '../ui/dialog.tsx';

const SAVED = 'extras.savedfilter';

interface SavedFiltersProps {
  readonly type: TypeDetails;
  readonly params: Params;
  readonly onApply: (params: Params) => void;
}

function SaveDialog({
  type,
  params,
  onClose,
}: Omit<SavedFiltersProps, 'onApply'> & { onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  const [shared, setShared] = useState(true);
  const parameters = Object.fromEntries(
    Object.entries(params).map(([key, value]) => [key, [value].flat()]),
  );
  const input = {
    name,
    slug: slugOf(name) || `filter-${Date.now()}`,
    shared,
    parameters,
    object_types: [type.key],
    ...(can('view', 'users.user') && { user_id: me.id }),
  };
  return (
    <Dialog
      title="Save these filters"
      submit="Save"
      onClose={onClose}
      onSubmit={() => saveObjects(findType(SAVED)!, 'create', [input])}
    >
      <TextInput
        label="Name"
        data-autofocus
        required
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <Checkbox
        label="Share with other users"
        checked={shared}
        onChange={() => setShared(!shared)}
      />
    </Dialog>
  );
}

export function SavedFilters({ type, params, onApply }: SavedFiltersProps): ReactNode {
  const [opened, setOpened] = useState(false);
  const [saving, setSaving] = useState(false);
  const { data, error } = useData<{
    saved: { id: string; name: string; parameters: Record<string, unknown> }[];
  }>(
    opened &&
      'query ($params: JSON) { saved: saved_filter_list(params: $params) { id name parameters } }',
    { params: { object_type: type.key, usable: true } },
  );
  if (!can('view', SAVED)) return null;
  const apply = (parameters: Record<string, unknown>): void =>
    onApply(
      Object.fromEntries(
        Object.entries(parameters).map(([name, value]) => [name, [value].flat().map(String)]),
      ),
    );
  return (
    <>
      <Menu opened={opened} onChange={setOpened}>
        <Menu.Target>
          <ActionIcon aria-label="Saved filters" title="Saved filters">
            <IconFilterStar size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {data?.saved.map(({ id, name, parameters }) => (
            <Menu.Item key={id} onClick={() => apply(parameters)}>
              {name}
            </Menu.Item>
          ))}
          {!data?.saved.length && (
            <Menu.Label>{error?.message ?? (data ? 'None are saved yet' : 'Loading…')}</Menu.Label>
          )}
          <Menu.Divider />
          {can('add', SAVED) && Object.keys(params).length > 0 && (
            <Menu.Item onClick={() => setSaving(true)}>Save these filters…</Menu.Item>
          )}
          <Menu.Item component={Link} href={pathOf(SAVED, undefined, { object_type: type.key })}>
            Manage
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {saving && <SaveDialog type={type} params={params} onClose={() => setSaving(false)} />}
    </>
  );
}
