import { Button, Checkbox } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { useAction } from '../api/client.ts';
import type { Field, Row, TypeDetails } from '../catalog/types.ts';
import { saveObjects } from '../catalog/writes.ts';
import { Slots, slotsFor } from '../extension/registry.tsx';
import { Card } from '../ui/page.tsx';
import { Failure } from '../ui/states.tsx';
import { ChangeNote } from './change-note.tsx';
import { FieldControl } from './controls.tsx';
import {
  defaultDrafts,
  differs,
  type Draft,
  draftKeys,
  type Drafts,
  draftsOfRow,
  errorOf,
  generalError,
  inputOf,
  slugOf,
} from './drafts.ts';
import { expandDrafts, patternedFields } from './expansion.ts';
import { useFormFocus } from './focus.ts';
import { dependentsOf, editableFields, isCredential, isWide, sectionsOf } from './layout.ts';
import { PatternPreview } from './pattern-preview.tsx';
import { unsavedAt, useUnsaved } from './unsaved.tsx';

interface ObjectFormProps {
  readonly type: TypeDetails;
  /** The object to change, read with `selectionOf` its editable fields. Without it one is created. */
  readonly object?: Row;
  readonly preset?: Drafts;
  /** The names of the fields to offer; all unless given. Others that are preset are saved too. */
  readonly only?: readonly string[];
  /** What to read back after saving. */
  readonly select?: string;
  readonly onSaved: (rows: Row[]) => void;
  /** Offers "Create and add another", and gets the drafts that the next form should keep. */
  readonly onAnother?: (kept: Drafts) => void;
  readonly onCancel: () => void;
  /** The address of its page, at which unsaved changes are kept when the user leaves. */
  readonly address?: string;
  /** Shown below the fields. */
  readonly children?: ReactNode;
}

export function ObjectForm({
  type,
  object,
  preset = {},
  only,
  select,
  onSaved,
  onAnother,
  onCancel,
  address,
  children,
}: ObjectFormProps): ReactNode {
  const fields = editableFields(type, !object);
  const offered = only
    ? [...new Set(only)].flatMap((one) => fields.filter(({ name }) => name === one))
    : fields;
  const [initial] = useState<Drafts>(() =>
    object ? { ...draftsOfRow(fields, object), id: object.id } : defaultDrafts(fields),
  );
  const opening = { ...initial, ...preset };
  const [restored, setRestored] = useState(() => unsavedAt(address));
  const [drafts, setDrafts] = useState<Drafts>({ ...opening, ...restored?.drafts });
  const since = restored?.since ?? object?.last_updated;
  const changed = fields.filter((field) => differs(field, drafts, opening));
  const keptKeys = changed.filter((field) => !isCredential(field)).flatMap(draftKeys);
  const settle = useUnsaved(
    address,
    changed.length > 0
      ? { since, drafts: Object.fromEntries(keptKeys.map((key) => [key, drafts[key] ?? ''])) }
      : undefined,
  );
  const sections = only ? [['', offered] as const] : sectionsOf(type, offered, preset, drafts);
  const [note, setNote] = useState('');
  const [expand, setExpand] = useState(true);
  const { busy, error, run } = useAction();
  const form = useRef<HTMLFormElement>(null);
  const patterned = !object && patternedFields(fields, drafts).length > 0;

  useFormFocus(form, error);

  const change = ({ name }: Field, value: Draft, others?: Drafts): void =>
    setDrafts((before) => {
      const follows =
        !object &&
        ['name', 'model'].includes(name) &&
        fields.some((field) => field.name === 'slug') &&
        (before.slug ?? '') === slugOf(String(before[name] ?? ''));
      const outdated =
        before[name] && value && value !== before[name] ? dependentsOf(fields, name) : [];
      return {
        ...before,
        ...Object.fromEntries(outdated.map((one) => [one, ''])),
        ...(follows && { slug: slugOf(String(value)) }),
        [name]: value,
        ...others,
      };
    });

  // Only what was changed is sent, so a link that the user cannot see is never lost.
  const save = (then: (rows: Row[]) => void, overwrite = false): void =>
    run(async () => {
      const inputsShown = [...form.current!.querySelectorAll<HTMLInputElement>('input, textarea')];
      const faulty = inputsShown.find(({ validity }) => validity.customError || validity.badInput);
      if (faulty) return faulty.reportValidity();
      const sets = patterned && expand ? expandDrafts(fields, drafts) : [drafts];
      const inputs = sets.map((set) =>
        inputOf(
          fields.filter((field) => differs(field, set, initial)),
          set,
        ),
      );
      const rows = object
        ? await saveObjects(type, 'update', [{ ...inputs[0], id: object.id }], {
            select,
            note,
            since: overwrite ? undefined : since,
          })
        : await saveObjects(type, 'create', inputs, { select, note });
      settle();
      then(rows);
    });

  const kept = (): Drafts => {
    const keys = fields
      .flatMap(draftKeys)
      .filter(
        (key) =>
          type.clone.includes(key) ||
          key === type.belongs_to ||
          (key in preset && fields.find(({ name }) => name === key)?.kind === 'object'),
      );
    return Object.fromEntries(keys.map((key) => [key, drafts[key] ?? '']));
  };

  return (
    <form
      ref={form}
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!busy) save(onSaved);
      }}
    >
      {restored && (
        <p className="remark row" role="status">
          <span className="grow">These are the changes that you left unsaved.</span>
          <button
            type="button"
            className="quiet"
            onClick={() => {
              setDrafts(opening);
              setRestored(undefined);
            }}
          >
            Discard them
          </button>
        </p>
      )}
      {sections.map(([heading, some]) => (
        <Card key={heading} title={sections.length > 1 ? heading : undefined}>
          <div className="form-grid">
            {some.map((field) => (
              <div
                key={field.name}
                className={isWide(field) ? 'wide' : undefined}
                data-field={field.name}
              >
                <FieldControl
                  type={type}
                  field={field}
                  drafts={drafts}
                  value={drafts[field.name] ?? ''}
                  error={errorOf(field, error)}
                  onChange={(value, others) => change(field, value, others)}
                />
              </div>
            ))}
          </div>
        </Card>
      ))}
      {children}
      <Slots slots={slotsFor((feature) => feature.formPanels, type)} props={{ type, drafts }} />
      <div className="form-foot stack">
        {error?.code === 'STALE' ? (
          <Failure
            error={
              new Error(
                `Someone changed this ${type.name} after you opened it. Saving writes only the fields that you changed.`,
              )
            }
          >
            <Button variant="default" component="a" href="../changelog/" target="_blank">
              See their change
            </Button>
            <Button color="red.9" onClick={() => save(onSaved, true)}>
              Save anyway
            </Button>
          </Failure>
        ) : (
          <Failure error={generalError(error, offered)} />
        )}
        {patterned && (
          <Checkbox
            checked={expand}
            onChange={() => setExpand(!expand)}
            label={<PatternPreview type={type} fields={fields} drafts={drafts} />}
          />
        )}
        <div className="row end">
          <ChangeNote type={type} className="grow" size="xs" value={note} onChange={setNote} />
          <Button
            variant="default"
            onClick={() => {
              settle();
              onCancel();
            }}
          >
            Cancel
          </Button>
          {onAnother && (
            <Button variant="default" disabled={busy} onClick={() => save(() => onAnother(kept()))}>
              Create and add another
            </Button>
          )}
          <Button type="submit" loading={busy}>
            {object ? 'Save' : 'Create'}
          </Button>
        </div>
      </div>
    </form>
  );
}
