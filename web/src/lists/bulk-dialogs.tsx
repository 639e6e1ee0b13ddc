import { Checkbox, CloseButton, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useData } from '../api/client.ts';
import { counted } from '../catalog/catalog.ts';
import type { TypeDetails } from '../catalog/types.ts';
import { saveObjects } from '../catalog/writes.ts';
import { ChangeNote } from '../forms/change-note.tsx';
import { Choose } from '../forms/choose.tsx';
import { FieldControl } from '../forms/controls.tsx';
import { type Drafts, errorOf, inputOf } from '../forms/drafts.ts';
import { focusField } from '../forms/focus.ts';
import { editableFields } from '../forms/layout.ts';
import { ObjectPicker } from '../forms/object-picker.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Failure, Loaded } from '../ui/states.tsx';

const PREVIEWED = 200;

const focusOnce = (field: HTMLElement | null): void => void focusField(field);

export interface BulkProps {
  readonly type: TypeDetails;
  readonly ids: readonly string[];
  readonly onClose: () => void;
  readonly onDone: () => void;
}

async function changeAll(
  { type, ids, onDone }: BulkProps,
  input: object,
  note?: string,
): Promise<void> {
  await saveObjects(
    type,
    'update',
    ids.map((id) => ({ ...input, id })),
    { note },
  );
  onDone();
}

export function BulkEdit(props: BulkProps): ReactNode {
  const { type, ids, onClose } = props;
  const [names, setNames] = useState<string[]>([]);
  const [note, setNote] = useState('');
  const [drafts, setDrafts] = useState<Drafts>({});
  const offered = editableFields(type, true).filter(
    ({ name, kind }) => !['name', 'slug'].includes(name) && kind !== 'image',
  );
  const chosen = names.flatMap((name) => offered.find((field) => field.name === name) ?? []);
  return (
    <Dialog
      title={`Edit ${counted(ids.length, type)}`}
      submit="Apply"
      disabled={chosen.length === 0}
      onClose={onClose}
      onSubmit={async () => changeAll(props, inputOf(chosen, drafts), note)}
    >
      {(error) => (
        <>
          {chosen.map((field) => (
            <div className="removable" key={field.name} ref={focusOnce}>
              <FieldControl
                several
                type={type}
                field={field}
                drafts={drafts}
                value={drafts[field.name] ?? ''}
                error={errorOf(field, error)}
                onChange={(value, others) =>
                  setDrafts({ ...drafts, [field.name]: value, ...others })
                }
              />
              <CloseButton
                size="sm"
                aria-label={`Leave ${field.label} as it is`}
                onClick={() => setNames(names.filter((name) => name !== field.name))}
              />
            </div>
          ))}
          <Choose
            aria-label="Field to change"
            placeholder="Choose a field to change…"
            description="A chosen field that you leave empty is cleared. The others stay as they are."
            value={[]}
            options={offered
              .filter((field) => !chosen.includes(field))
              .map(({ name, label }) => ({ value: name, label }))}
            onChange={(more) => setNames([...names, ...more])}
          />
          <ChangeNote type={type} value={note} onChange={setNote} />
        </>
      )}
    </Dialog>
  );
}

export function BulkTag(props: BulkProps): ReactNode {
  const [added, setAdded] = useState<string[]>([]);
  const [removed, setRemoved] = useState<string[]>([]);
  const [note, setNote] = useState('');
  return (
    <Dialog
      title={`Tag ${counted(props.ids.length, props.type)}`}
      submit="Apply"
      disabled={added.length + removed.length === 0}
      onClose={props.onClose}
      onSubmit={() =>
        changeAll(props, { add_tags: added.map(Number), remove_tags: removed.map(Number) }, note)
      }
    >
      <ObjectPicker type="extras.tag" label="Add tags" multiple value={added} onChange={setAdded} />
      <ObjectPicker
        type="extras.tag"
        label="Remove tags"
        multiple
        value={removed}
        onChange={setRemoved}
      />
      <ChangeNote type={props.type} value={note} onChange={setNote} />
    </Dialog>
  );
}

function renamer(
  find: string,
  replacement: string,
  regex: boolean,
): ((name: string) => string) | Error {
  if (!find) return (name) => name;
  if (!regex) return (name) => name.split(find).join(replacement);
  try {
    const pattern = new RegExp(find, 'g');
    return (name) => name.replace(pattern, replacement.replace(/\\(\d)/g, '$$$1'));
  } catch (error) {
    return error as Error;
  }
}

export function BulkRename({ type, ids, onClose, onDone }: BulkProps): ReactNode {
  const [find, setFind] = useState('');
  const [replacement, setReplacement] = useState('');
  const [regex, setRegex] = useState(false);
  const [note, setNote] = useState('');
  const answer = useData<{ rows: { id: string; name: string | null }[] }>(
    `query ($params: JSON) { rows: ${type.graphql_field}_list(params: $params) { id name } }`,
    { params: { id: ids } },
  );
  const rename = renamer(find, replacement, regex);
  const rows = (answer.data?.rows ?? []).map(({ id, name }) => ({
    id,
    old: name ?? '',
    name: rename instanceof Error || !name ? (name ?? '') : rename(name),
  }));
  const changed = rows.filter(({ old, name }) => old !== name);
  return (
    <Dialog
      wide
      title={`Rename ${counted(ids.length, type)}`}
      submit={`Rename ${changed.length}`}
      disabled={changed.length === 0}
      onClose={onClose}
      onSubmit={() =>
        saveObjects(
          type,
          'update',
          changed.map(({ id, name }) => ({ id, name })),
          { note },
        ).then(onDone)
      }
    >
      <div className="pair">
        <TextInput
          label="Find"
          data-autofocus
          value={find}
          onChange={(event) => setFind(event.currentTarget.value)}
        />
        <TextInput
          label="Replace with"
          value={replacement}
          onChange={(event) => setReplacement(event.currentTarget.value)}
        />
      </div>
      <Checkbox
        label="Regular expression, whose groups are $1, $2 and so on"
        checked={regex}
        onChange={() => setRegex(!regex)}
      />
      {rename instanceof Error && <Failure error={rename} />}
      <Loaded from={answer}>
        {() => (
          <div className="card scroller short" tabIndex={0} role="group" aria-label="Preview">
            <table className="table">
              <thead>
                <tr>
                  <th>Now</th>
                  <th>After</th>
                </tr>
              </thead>
              <tbody>
                {(changed.length > 0 ? changed : rows)
                  .slice(0, PREVIEWED)
                  .map(({ id, old, name }) => (
                    <tr key={id}>
                      <td>{old}</td>
                      <td className={old === name ? 'muted' : 'name-cell'}>
                        {old === name ? 'Unchanged' : name}
                      </td>
                    </tr>
                  ))}
              </tbody>
            </table>
          </div>
        )}
      </Loaded>
      <ChangeNote type={type} value={note} onChange={setNote} />
    </Dialog>
  );
}
