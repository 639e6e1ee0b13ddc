import { type ReactNode, useState } from 'react';
import { useData } from '../api/client.ts';
import { can, findType } from '../catalog/catalog.ts';
import { fieldOf, useType } from '../catalog/details.ts';
import { rememberNames } from '../catalog/names.ts';
import type { Field, Named, Params, Row } from '../catalog/types.ts';
import type { ControlProps } from '../extension/feature.ts';
import { Choose } from './choose.tsx';
import { type Drafts, slugOf } from './drafts.ts';
import { FormDialog } from './form-dialog.tsx';
import { controlLabels, listOf, typeOptions } from './labels.ts';
import { ObjectPicker } from './object-picker.tsx';

const NAMING = ['name', 'model', 'address', 'prefix', 'mac_address', 'asn', 'cid', 'ssid'];

function narrowing({ narrow_by, limit_to }: Field, drafts: Drafts): Params {
  const filled = Object.entries(narrow_by ?? {}).flatMap(([filter, source]) => {
    // What must belong to the object itself cannot exist before the object does.
    const value = drafts[source] || (source === 'id' ? '0' : '');
    return value ? [[filter, value] as const] : [];
  });
  return { ...limit_to, ...Object.fromEntries(filled) };
}

const linkOf = (filter: string): string => filter.replace(/_id$/, '');

/** Narrowing in reverse: a rack that is picked first gives the form its site. */
function impliedBy(picked: Row | undefined, { field, drafts }: ControlProps): Drafts {
  const implied = Object.entries(field.narrow_by ?? {}).flatMap(([filter, source]) => {
    const linked = picked?.[linkOf(filter)] as Named | null | undefined;
    return linked && source !== 'id' && !drafts[source] ? [[source, linked.id] as const] : [];
  });
  return Object.fromEntries(implied);
}

interface QuickAddProps {
  readonly type: string;
  readonly name: string;
  /** The picker's filters, which the new object should match. */
  readonly params: Params;
  readonly onSaved: (rows: Row[]) => void;
  readonly onClose: () => void;
}

function QuickAdd({ type: key, name, params, ...handlers }: QuickAddProps): ReactNode {
  const type = useType(key).data;
  if (!type) return null;
  const naming = NAMING.find((one) => fieldOf(type, one)?.writable) ?? '';
  const placed = Object.entries(params)
    .map(([filter, value]) => [linkOf(filter), value] as const)
    .filter(([link]) => fieldOf(type, link)?.role === 'link');
  const needed = type.fields.filter(({ required }) => required).map((field) => field.name);
  return (
    <FormDialog
      title={`New ${type.name}`}
      type={key}
      only={[naming, ...needed, 'color', 'description']}
      preset={{ ...Object.fromEntries(placed), [naming]: name, slug: slugOf(name) }}
      {...handlers}
    />
  );
}

export function LinkControl(props: ControlProps): ReactNode {
  const { field, value, drafts, onChange } = props;
  const [adding, setAdding] = useState<string>();
  const [key, params] = [field.targets?.[0] ?? '', narrowing(field, drafts)];
  const addable = can('add', key) && findType(key)!.features.includes('change_logging');
  return (
    <>
      <ObjectPicker
        {...controlLabels(props)}
        type={key}
        params={params}
        multiple={field.many}
        value={listOf(value)}
        onChange={(ids, picked) =>
          onChange(field.many ? ids : (ids[0] ?? ''), impliedBy(picked, props))
        }
        onAdd={addable ? setAdding : undefined}
      />
      {adding && (
        <QuickAdd
          type={key}
          name={adding}
          params={params}
          onClose={() => setAdding(undefined)}
          onSaved={(rows) => {
            const ids = rows.map(({ id }) => id);
            rememberNames(key, rows);
            onChange(field.many ? [...listOf(value), ...ids] : ids[0]!);
          }}
        />
      )}
    </>
  );
}

/** What a part belongs to, such as an interface's device: as chosen, or else that of the given part. */
export function useWhole(
  key: string | undefined,
  id: string | undefined,
  link: string | null | undefined,
): [string[], (ids: string[] | undefined) => void] {
  const [chosen, choose] = useState<string[]>();
  const asking = !!key && !!id && !!link && !chosen && can('view', key);
  const { data } = useData<{ parts: { whole: string | null }[] }>(
    asking &&
      `query ($params: JSON) { parts: ${findType(key)!.graphql_field}_list(params: $params) { id whole: ${link}_id } }`,
    { params: { id } },
  );
  return [chosen ?? listOf(data?.parts[0]?.whole ?? undefined), choose];
}

/** A type, then an object. A part, such as an interface, is found through what it belongs to. */
export function GenericLink(props: ControlProps): ReactNode {
  const { field, drafts, onChange } = props;
  const [typeKey, idKey] = field.columns!;
  const type = findType(String(drafts[typeKey] ?? ''));
  const [whole, setWhole] = useWhole(type?.key, listOf(drafts[idKey])[0], type?.belongs_to);
  const details = useType(type?.belongs_to ? type.key : undefined).data;
  const holder = details && fieldOf(details, details.belongs_to!);
  const narrows = holder && can('view', holder.targets![0]!);
  return (
    <div className={narrows ? 'pair triple' : 'pair'}>
      <Choose
        label={`${field.label} type`}
        required={field.required}
        options={typeOptions(field.targets!.filter((key) => can('view', key) || key === type?.key))}
        value={listOf(drafts[typeKey])}
        onChange={([key = '']) => {
          setWhole(undefined);
          onChange('', { [typeKey]: key, [idKey]: '' });
        }}
      />
      {narrows && (
        <ObjectPicker
          type={holder.targets![0]!}
          label={holder.label}
          placeholder="Any"
          value={whole}
          onChange={(ids) => {
            setWhole(ids);
            onChange('', { [idKey]: '' });
          }}
        />
      )}
      <ObjectPicker
        {...controlLabels(props)}
        type={type?.key ?? ''}
        params={narrows ? { [`${holder.name}_id`]: whole } : undefined}
        disabled={!type}
        value={listOf(drafts[idKey])}
        onChange={([id = '']) => onChange('', { [idKey]: id })}
      />
    </div>
  );
}
