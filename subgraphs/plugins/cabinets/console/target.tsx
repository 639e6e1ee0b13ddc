import { Choose, controlLabels, type ControlProps, useData, useName } from '@console';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';

/** Offers only what fits the chosen mount and is not placed yet. */
export default function Target(props: ControlProps): ReactNode {
  const { drafts, field, value, onChange } = props;
  const [term, setTerm] = useState('');
  const [q] = useDebouncedValue(term, 120);
  const { data, loading } = useData<{ offers: Record<string, { value: string; label: string }[]> }>(
    !!drafts.mount && 'query ($id: ID!, $q: String!) { offers: mount_targets(id: $id, q: $q) }',
    { id: drafts.mount, q },
  );
  const chosen = useName(`dcim.${field.name.replace('_', '')}`, String(value) || undefined);
  const offers = data?.offers[field.name] ?? [];
  if (field.name !== 'device' && offers.length === 0 && !value) return null;
  return (
    <Choose
      {...controlLabels(props)}
      disabled={!drafts.mount}
      loading={loading}
      options={offers.filter(({ label }) => label.toLowerCase().includes(term.toLowerCase()))}
      value={value ? [String(value)] : []}
      nameOf={() => chosen?.display}
      onSearch={(text) => setTerm(text ?? '')}
      onChange={([id = '']) =>
        onChange(id, id ? { device: '', device_bay: '', module_bay: '', [field.name]: id } : {})
      }
    />
  );
}
