import { Checkbox, ColorInput, FileInput, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { can, capitalised, findType } from '../catalog/catalog.ts';
import type { Field, Params } from '../catalog/types.ts';
import type { ControlProps } from '../extension/feature.ts';
import { Lazy, slotsFor } from '../extension/registry.tsx';
import { Choose, type Labels, type Option } from './choose.tsx';
import type { Draft, Drafts } from './drafts.ts';
import { ObjectPicker } from './object-picker.tsx';

const INPUT_TYPES: Readonly<Record<string, string>> = {
  date: 'date',
  datetime: 'datetime-local',
  email: 'email',
  url: 'url',
};
const EXAMPLES: Readonly<Record<string, string>> = {
  ip_address: '192.0.2.1/24',
  ip_network: '192.0.2.0/24',
  mac_address: '00:00:5E:00:53:01',
  ranges: '1-99, 200-299',
};
const SWATCHES =
  'aa1409 f44336 e91e63 9c27b0 673ab7 3f51b5 2196f3 00bcd4 009688 4caf50 8bc34a ffeb3b ffc107 ff9800 795548 9e9e9e 607d8b 111111'
    .split(' ')
    .map((color) => `#${color}`);

export const YES_OR_NO: readonly Option[] = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

export const listOf = (draft: Draft | undefined): string[] => [draft ?? []].flat().filter(Boolean);

/** The label, help text and error that every control shows. */
export function controlLabels({ field, error }: Pick<ControlProps, 'field' | 'error'>): Labels {
  const description =
    (!field.obvious &&
      field.description?.replace(/`([^`]*)`/g, (_, code: string) =>
        /^\w+$/.test(code) ? code.replaceAll('_', ' ') : code,
      )) ||
    undefined;
  const alwaysChosen = !!field.choices && !field.nullable && !!field.default && !field.many;
  return { label: field.label, description, error, required: field.required || alwaysChosen };
}

export function typeOptions(keys: readonly string[]): Option[] {
  return keys
    .flatMap((key) => findType(key) ?? [])
    .map(({ key, name }) => ({ value: key, label: capitalised(name), note: key }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

export function optionsOf({
  kind,
  choices,
  targets,
}: Pick<Field, 'kind' | 'choices' | 'targets'>): readonly Option[] | undefined {
  if (choices)
    return choices.map(({ value, label, group }) => ({ value: String(value), label, note: group }));
  if (kind === 'object_type') return targets ? typeOptions(targets) : undefined;
  if (kind === 'boolean') return YES_OR_NO;
  if (kind !== 'time_zone') return undefined;
  return [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone) => ({
    value: zone,
    label: zone,
  }));
}

function narrowing({ narrow_by, limit_to }: Field, drafts: Drafts): Params {
  const filled = Object.entries(narrow_by ?? {}).flatMap(([filter, source]) => {
    // What must belong to the object itself cannot exist before the object does.
    const value = drafts[source] || (source === 'id' ? '0' : '');
    return value ? [[filter, value] as const] : [];
  });
  return { ...limit_to, ...Object.fromEntries(filled) };
}

function GenericLink(props: ControlProps): ReactNode {
  const { field, drafts, onChange } = props;
  const [typeKey, idKey] = field.columns!;
  const type = findType(String(drafts[typeKey] ?? ''));
  return (
    <div className="pair">
      <Choose
        label={`${field.label} type`}
        required={field.required}
        options={typeOptions(field.targets!.filter((key) => can('view', key) || key === type?.key))}
        value={listOf(drafts[typeKey])}
        onChange={([key = '']) => onChange('', { [typeKey]: key, [idKey]: '' })}
      />
      <ObjectPicker
        {...controlLabels(props)}
        type={type?.key ?? ''}
        disabled={!type}
        value={listOf(drafts[idKey])}
        onChange={([id = '']) => onChange('', { [idKey]: id })}
      />
    </div>
  );
}

function ImageInput(props: ControlProps): ReactNode {
  const { value, onChange } = props;
  const read = (file: File | null): void => {
    if (!file) return onChange('');
    const reader = new FileReader();
    reader.onload = () => onChange(reader.result as string);
    reader.readAsDataURL(file);
  };
  const stored = !!value && !String(value).startsWith('data:');
  return (
    <div>
      <FileInput
        {...controlLabels(props)}
        accept="image/*"
        placeholder={stored ? 'Replace the image' : 'Choose an image'}
        onChange={read}
      />
      {stored && !props.field.required && (
        <button type="button" className="quiet" onClick={() => onChange('')}>
          Remove the image
        </button>
      )}
    </div>
  );
}

/** Nobody can read what they typed, so it is asked for twice. A secret may have several lines. */
function Credential(props: ControlProps): ReactNode {
  const { field, value, onChange, drafts } = props;
  const [again, setAgain] = useState('');
  const mismatch = value && again !== value ? 'The two values differ.' : '';
  const Input = field.kind === 'credential' ? TextInput : Textarea;
  const masked =
    field.kind === 'credential'
      ? { type: 'password', autoComplete: 'new-password' }
      : { rows: 1, spellCheck: false, classNames: { input: 'masked' } };
  return (
    <div className="pair wide">
      <Input
        {...controlLabels(props)}
        {...masked}
        placeholder={drafts.id ? 'Unchanged' : undefined}
        value={String(value)}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
      <Input
        {...masked}
        label={`${field.label} again`}
        ref={(input: HTMLInputElement | HTMLTextAreaElement | null) =>
          input?.setCustomValidity(mismatch)
        }
        error={again && mismatch}
        value={again}
        onChange={(event) => setAgain(event.currentTarget.value)}
      />
    </div>
  );
}

function BuiltIn(props: ControlProps): ReactNode {
  const { field, value, drafts, onChange } = props;
  const { kind, many } = field;
  const labels = controlLabels(props);
  const choosing = {
    ...labels,
    multiple: many,
    value: listOf(value),
    onChange: (values: string[]) => onChange(many ? values : (values[0] ?? '')),
  };
  const typing = {
    ...labels,
    value: String(value),
    onChange: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  if (field.columns) return <GenericLink {...props} />;
  if (kind === 'object')
    return (
      <ObjectPicker
        {...choosing}
        type={field.targets?.[0] ?? ''}
        params={narrowing(field, drafts)}
      />
    );
  if (kind === 'boolean' && !field.nullable)
    return (
      <Checkbox
        {...labels}
        className="tick"
        checked={value === 'true'}
        onChange={(event) => onChange(String(event.currentTarget.checked))}
      />
    );
  const options = optionsOf(field);
  if (options) return <Choose {...choosing} options={options} />;
  if (kind === 'image') return <ImageInput {...props} />;
  if (kind === 'credential' || (field.confidential && field.role === 'computed'))
    return <Credential {...props} />;
  if (kind === 'color')
    return (
      <ColorInput
        {...labels}
        withEyeDropper={false}
        swatches={SWATCHES}
        swatchesPerRow={9}
        value={value ? `#${String(value)}` : ''}
        onChange={(color) => onChange(color.replace('#', '').toLowerCase())}
      />
    );
  if (['markdown', 'code', 'json'].includes(kind))
    return (
      <Textarea
        {...typing}
        autosize
        minRows={3}
        maxRows={24}
        spellCheck={kind === 'markdown'}
        classNames={{ input: kind === 'markdown' ? undefined : 'mono' }}
      />
    );
  const example = many ? (kind === 'integer' ? '1, 5-8' : 'Separated by commas') : EXAMPLES[kind];
  return (
    <TextInput
      {...typing}
      type={many ? 'text' : INPUT_TYPES[kind]}
      placeholder={example}
      autoComplete="off"
    />
  );
}

/** The control that a feature gives the field or its kind, or else the usual one. */
export function FieldControl(props: ControlProps): ReactNode {
  const controls = slotsFor((feature) => feature.controls, props.type);
  const special =
    controls.find(({ field }) => field === props.field.name) ??
    controls.find(({ kind }) => kind === props.field.kind);
  if (special && !special.component) return null;
  return special?.component ? (
    <Lazy load={special.component} props={props} fallback={<span data-loading />} />
  ) : (
    <BuiltIn {...props} />
  );
}
