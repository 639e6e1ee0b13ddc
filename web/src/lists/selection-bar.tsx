import { Button, CloseButton } from '@mantine/core';
import { type ComponentType, type ReactNode, useState } from 'react';
import { useAction } from '../api/client.ts';
import { can } from '../catalog/catalog.ts';
import { fieldOf } from '../catalog/details.ts';
import type { ListProps } from '../extension/feature.ts';
import { Slots, slotsFor } from '../extension/registry.tsx';
import { Failure } from '../ui/states.tsx';
import { BulkEdit, type BulkProps, BulkRename, BulkTag } from './bulk-dialogs.tsx';
import { DeleteDialog } from './delete-dialog.tsx';

interface SelectionBarProps {
  readonly list: ListProps;
  readonly total: number;
  readonly onSelectAll: () => void;
  readonly onClear: () => void;
}

export function SelectionBar({ list, total, onSelectAll, onClear }: SelectionBarProps): ReactNode {
  const { type, selectedCount, selectedIds } = list;
  const [open, setOpen] = useState<{ Form: ComponentType<BulkProps>; ids: string[] }>();
  const { busy, error, run } = useAction();
  const changes = can('change', type.key);
  const actions = [
    ['Edit', BulkEdit, changes],
    ['Rename', BulkRename, changes && fieldOf(type, 'name')?.writable],
    ['Tag', BulkTag, changes && type.features.includes('tags') && can('view', 'extras.tag')],
    ['Delete', DeleteDialog, can('delete', type.key)],
  ] as const;
  return (
    <div className="selection-bar" role="toolbar" aria-label="Selected rows" aria-keyshortcuts="s">
      <strong>{selectedCount.toLocaleString('en')} selected</strong>
      {selectedCount < total && (
        <button type="button" className="quiet" onClick={onSelectAll}>
          Select all {total.toLocaleString('en')}
        </button>
      )}
      {actions.map(
        ([label, Form, allowed]) =>
          allowed && (
            <Button
              key={label}
              variant="default"
              disabled={busy}
              onClick={() => run(async () => setOpen({ Form, ids: await selectedIds() }))}
            >
              {label}
            </Button>
          ),
      )}
      <Slots slots={slotsFor((feature) => feature.selectionActions, type)} props={list} />
      <CloseButton aria-label="Clear the selection" onClick={onClear} />
      <Failure error={error} />
      {open && (
        <open.Form type={type} ids={open.ids} onClose={() => setOpen(undefined)} onDone={onClear} />
      )}
    </div>
  );
}
