import { Checkbox, ColorInput, FileInput, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { ControlProps } from '../extension/feature.ts';
import { Lazy, slotsFor } from '../extension/registry.tsx';
import { inUnit, quantityText } from '../values/quantities.ts';
import { Choose } from './choose.tsx';
import { controlLabels, listOf, optionsOf } from './labels.ts';
import { GenericLink, LinkControl } from './link-controls.tsx';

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

function ImageInput(props: ControlProps): ReactNode {
  const { value, onChange } = props;
  const read = (file: File | null): void => {
    if (!file) return onChange('');
    const reader = new FileReader();
    const named = `;name=${encodeURIComponent(file.name)};base64,`;
    reader.onload = () => onChange((reader.result as string).replace(';base64,', named));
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
      : { description: undefined, rows: 1, spellCheck: false, classNames: { input: 'masked' } };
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

/** The unit, or what the typed number comes to where that reads differently. */
function Measure({ text, unit }: { text: string; unit: string }): ReactNode {
  const amount = Number(inUnit(text, unit));
  const read = amount ? quantityText(amount, unit) : unit;
  return <span className="measure">{read.endsWith(unit) ? unit : `= ${read}`}</span>;
}

function BuiltIn(props: ControlProps): ReactNode {
  const { field, value, onChange } = props;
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
  if (kind === 'object') return <LinkControl {...props} />;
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
      rightSection={
        field.unit && !field.unitField && <Measure text={String(value)} unit={field.unit} />
      }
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
