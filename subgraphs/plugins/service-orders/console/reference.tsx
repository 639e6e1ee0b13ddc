import { controlLabels, type ControlProps, listOf, ObjectPicker, useData } from '@console';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { BUILTIN_ADAPTERS, REFERENCES } from './references.ts';

export default function Reference(props: ControlProps): ReactNode {
  const { field, value, onChange } = props;
  const [adapter, type] = REFERENCES[field.name]!;
  const { data, loading } = useData<{ builtin: string[] }>(BUILTIN_ADAPTERS);
  if (loading && !data) return null;
  return data?.builtin.includes(adapter) ? (
    <ObjectPicker
      {...controlLabels(props)}
      description={field.description?.replace('the ID of ', '')}
      type={type}
      value={listOf(value)}
      onChange={([id]) => onChange(id ?? '')}
    />
  ) : (
    <TextInput
      {...controlLabels(props)}
      inputMode="numeric"
      value={String(value)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
