import { capitalised, type ControlProps, ObjectPicker, type Params } from '@console';
import { CloseButton, Input, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import './cabling.css';

type Mapping = Record<string, number | null>;

function parsed(text: string): Mapping[] {
  try {
    return [JSON.parse(text) as Mapping].flat();
  } catch {
    return [];
  }
}

/** Which position of which port on the other side each position of this one leads to. */
export default function MappingsControl({
  type,
  field,
  value,
  drafts,
  error,
  onChange,
}: ControlProps): ReactNode {
  const far = field.name.slice(0, -1);
  const words = far.replace('_', ' ');
  const target = type.key.replace(/front|rear/, far.split('_')[0]!);
  const params: Params = Object.fromEntries(
    ['device', 'device_type', 'module_type'].flatMap((name) =>
      drafts[name] ? [[`${name}_id`, drafts[name]]] : [],
    ),
  );
  const mappings = parsed(String(value));
  const set = (next: Mapping[]): void => onChange(JSON.stringify(next));
  const edit = (place: number, key: string, text = ''): void =>
    set(mappings.with(place, { ...mappings[place], [key]: Number(text) || null }));
  const position = (place: number, key: string, label: string): ReactNode => (
    <TextInput
      aria-label={label}
      inputMode="numeric"
      value={mappings[place]![key] ?? ''}
      onChange={(event) => edit(place, key, event.currentTarget.value)}
    />
  );
  return (
    <div>
      <Input.Label labelElement="div" display="block">
        {field.label}
      </Input.Label>
      {mappings.length > 0 && (
        <div className="mapping muted" aria-hidden>
          <span>Position</span>
          <span>{capitalised(words)}</span>
          <span>Its position</span>
          <span style={{ width: 28 }} />
        </div>
      )}
      {mappings.map((mapping, place) => (
        <div className="mapping" key={place}>
          {position(place, 'position', 'Position')}
          <ObjectPicker
            type={target}
            params={params}
            aria-label={capitalised(words)}
            value={mapping[far] ? [String(mapping[far])] : []}
            onChange={([id]) => edit(place, far, id)}
          />
          {position(place, `${far}_position`, `Position on the ${words}`)}
          <CloseButton
            aria-label="Remove the mapping"
            onClick={() => set(mappings.toSpliced(place, 1))}
          />
        </div>
      ))}
      <button
        type="button"
        className="quiet"
        onClick={() =>
          set([...mappings, { position: mappings.length + 1, [far]: null, [`${far}_position`]: 1 }])
        }
      >
        Map a position to a {words}
      </button>
      {error && <Input.Error>{error}</Input.Error>}
    </div>
  );
}
