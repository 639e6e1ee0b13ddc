import { Button, Checkbox, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useAction } from '../api/client.ts';
import type { ApiError } from '../api/session.ts';
import { counted } from '../catalog/catalog.ts';
import type { Field, Row, TypeDetails } from '../catalog/types.ts';
import { saveObjects } from '../catalog/writes.ts';
import { Slots, slotsFor } from '../extension/registry.tsx';
import { Card } from '../ui/page.tsx';
import { Failure } from '../ui/states.tsx';
import { FieldControl } from './controls.tsx';
import {
  defaultDrafts,
  differs,
  type Draft,
  draftKeys,
  type Drafts,
  draftsOfRow,
  errorOf,
  inputOf,
  isAbout,
  slugOf,
} from './drafts.ts';
import { expandDrafts, patternedFields } from './expansion.ts';
import { dependentsOf, editableFields, isWide, sectionsOf } from './layout.ts';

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
}

function PatternPreview({
  type,
  fields,
  drafts,
}: {
  type: TypeDetails;
  fields: Field[];
  drafts: Drafts;
}): ReactNode {
  try {
    const [{ name }] = patternedFields(fields, drafts) as [Field];
    const names = expandDrafts(fields, drafts).map((one) => one[name]);
    const shown = names.length > 4 ? [...names.slice(0, 2), '…', names.at(-1)] : names;
    return `Create ${counted(names.length, type)}: ${shown.join(', ')}`;
  } catch (error) {
    return (error as Error).message;
  }
}

/** What no control shows beside itself. */
function generalError(error: ApiError | undefined, fields: readonly Field[]): Error | undefined {
  if (!error || error.problems.length === 0) return error;
  const homeless = error.problems.filter(
    (problem) => !fields.some((field) => isAbout(field, problem)),
  );
  const messages = new Set(
    homeless.map(({ field, message }) => (field ? `${field}: ${message}` : message)),
  );
  return new Error(
    [...messages].slice(0, 3).join(' ') || 'Nothing was saved. Correct the marked fields.',
  );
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
}: ObjectFormProps): ReactNode {
  const fields = editableFields(type, !object);
  const offered = only
    ? [...new Set(only)].flatMap((one) => fields.filter(({ name }) => name === one))
    : fields;
  const sections = only ? [['', offered] as const] : sectionsOf(type, offered, preset);
  const [initial] = useState<Drafts>(() =>
    object ? { ...draftsOfRow(fields, object), id: object.id } : defaultDrafts(fields),
  );
  const [drafts, setDrafts] = useState<Drafts>({ ...initial, ...preset });
  const [note, setNote] = useState('');
  const [expand, setExpand] = useState(true);
  const { busy, error, run } = useAction();
  const form = useRef<HTMLFormElement>(null);
  const patterned = !object && patternedFields(fields, drafts).length > 0;

  useEffect(() => {
    const first = error
      ? '[aria-invalid="true"]'
      : 'input:not([type="hidden"], [disabled]), textarea';
    form.current?.querySelector<HTMLElement>(first)?.focus();
  }, [error]);
  useWindowEvent('beforeunload', (event) => {
    if (fields.some((field) => differs(field, drafts, { ...initial, ...preset })))
      event.preventDefault();
  });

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
      const since = overwrite ? undefined : object?.last_updated;
      then(
        object
          ? await saveObjects(type, 'update', [{ ...inputs[0], id: object.id }], {
              select,
              note,
              since,
            })
          : await saveObjects(type, 'create', inputs, { select, note }),
      );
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
        if (!busy) save(onSaved);
      }}
    >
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
          {type.features.includes('change_logging') && (
            <TextInput
              className="grow"
              size="xs"
              aria-label="Note for the change log"
              placeholder="Note for the change log"
              value={note}
              onChange={(event) => setNote(event.currentTarget.value)}
            />
          )}
          <Button variant="default" onClick={onCancel}>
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
