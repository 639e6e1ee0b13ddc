import { type ReactNode, useState } from 'react';
import { useData } from '../api/client.ts';
import { counted, findType } from '../catalog/catalog.ts';
import type { Named, ObjectType } from '../catalog/types.ts';
import { deleteObjects } from '../catalog/writes.ts';
import { ChangeNote } from '../forms/change-note.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Failure, Loaded } from '../ui/states.tsx';
import { ObjectLink } from '../values/links.tsx';

type Affected = { object_type: string; count: number; examples: Named[] }[];
type Preview = { blocked: boolean } & Record<'blockers' | 'deleted' | 'cleared', Affected>;

const AFFECTED = '{ object_type count examples { id display } }';
const PREVIEW = `query ($type: String!, $ids: [ID!]!) { preview: deletion_preview(type: $type, ids: $ids) {
  blocked blockers ${AFFECTED} deleted ${AFFECTED} cleared ${AFFECTED} } }`;

function Groups({ heading, groups }: { heading: string; groups: Affected }): ReactNode {
  const shown = groups.filter(({ object_type }) => findType(object_type)?.console_path);
  if (shown.length === 0) return null;
  return (
    <div className="affected">
      <h3>{heading}</h3>
      {shown.map(({ object_type, count, examples }) => (
        <div key={object_type}>
          <strong>{counted(count, findType(object_type)!)}</strong>
          <span className="items">
            {examples.map((object) => (
              <span key={object.id}>
                <ObjectLink type={object_type} object={object} />
              </span>
            ))}
            {count > examples.length && <span className="muted">…</span>}
          </span>
        </div>
      ))}
    </div>
  );
}

interface DeleteDialogProps {
  readonly type: ObjectType;
  readonly ids: readonly string[];
  /** The name of the one object. */
  readonly name?: string;
  readonly onClose: () => void;
  readonly onDone?: () => void;
}

/** Asks before deleting, and shows what goes too or what forbids it. */
export function DeleteDialog({ type, ids, name, onClose, onDone }: DeleteDialogProps): ReactNode {
  const [note, setNote] = useState('');
  const answer = useData<{ preview: Preview }>(PREVIEW, { type: type.key, ids });
  return (
    <Dialog
      danger
      title={`Delete ${name ?? counted(ids.length, type)}?`}
      submit="Delete"
      disabled={answer.data?.preview.blocked ?? true}
      onClose={onClose}
      onSubmit={() => deleteObjects(type, ids, note).then(onDone)}
    >
      <Loaded from={answer}>
        {({ preview: { blocked, blockers, deleted, cleared } }) =>
          blocked ? (
            <>
              <Failure
                error={
                  new Error(
                    blockers.length > 0
                      ? 'Other objects depend on this. Delete or change them first.'
                      : 'Objects that you may not view depend on this.',
                  )
                }
              />
              <Groups heading="In the way" groups={blockers} />
            </>
          ) : (
            <>
              {deleted.length + cleared.length === 0 && (
                <p className="muted">Nothing else that you can see is affected.</p>
              )}
              <Groups heading="Also deleted" groups={deleted} />
              <Groups heading="Kept, without the link" groups={cleared} />
              <ChangeNote type={type} autoFocus data-autofocus value={note} onChange={setNote} />
            </>
          )
        }
      </Loaded>
    </Dialog>
  );
}
