import { Choose } from '@console';
import { Checkbox, FileInput, Radio, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { ObjectInput } from './object-input.tsx';
import { type InputProps, isMulti } from './types.ts';

const WIDGETS: Readonly<Record<string, string>> = {
  TextVar: 'textarea',
  IntegerVar: 'number',
  BooleanVar: 'checkbox',
  ChoiceVar: 'select',
  MultiChoiceVar: 'select',
  DateVar: 'date',
  DateTimeVar: 'datetime-local',
};

const EXAMPLES: Readonly<Record<string, string>> = {
  IPAddressVar: '192.0.2.1',
  IPAddressWithMaskVar: '192.0.2.1/24',
  IPNetworkVar: '192.0.2.0/24',
};

function dataUrlOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    const head = `data:application/octet-stream;name=${encodeURIComponent(file.name)};base64,`;
    reader.onload = () => resolve(head + ((reader.result as string).split(',')[1] ?? ''));
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(file);
  });
}

export function VariableInput(props: InputProps): ReactNode {
  const { variable, entries, error, onChange } = props;
  const { name, kind, label, description, required, choices = [] } = variable;
  const labels = { label, description, required, error };
  const values = entries[name] ?? [];
  const widget = variable.widget ?? WIDGETS[kind] ?? 'text';
  const options = choices.map(([value, text]) => ({ value: String(value), label: text }));
  if (variable.model) return <ObjectInput {...props} />;
  if (kind === 'FileVar') {
    const read = (file: File | null): void =>
      file ? void dataUrlOf(file).then((url) => onChange([url])) : onChange([]);
    return <FileInput {...labels} clearable placeholder="Choose a file" onChange={read} />;
  }
  if (widget === 'radio' && !isMulti(variable))
    return (
      <Radio.Group {...labels} value={values[0] ?? null} onChange={(value) => onChange([value])}>
        {options.map((option) => (
          <Radio key={option.value} mt={6} {...option} />
        ))}
      </Radio.Group>
    );
  if (options.length > 0 || widget === 'select')
    return (
      <Choose {...labels} multiple={isMulti(variable)} {...{ options, onChange }} value={values} />
    );
  if (widget === 'checkbox')
    return (
      <Checkbox
        {...{ label, description, error }}
        checked={/^(true|on|1)$/i.test(values[0] ?? '')}
        onChange={(event) => onChange([String(event.currentTarget.checked)])}
      />
    );
  const text = {
    ...labels,
    value: values[0] ?? '',
    onChange: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
      onChange(value ? [value] : []),
  };
  if (widget === 'textarea') return <Textarea {...text} rows={4} resize="vertical" />;
  const { min_value: min, max_value: max } = variable;
  return <TextInput {...text} type={widget} placeholder={EXAMPLES[kind]} {...{ min, max }} />;
}
