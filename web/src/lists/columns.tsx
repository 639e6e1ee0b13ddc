import { ActionIcon, Button, Checkbox, Popover } from '@mantine/core';
import { IconArrowUp, IconColumns3 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { can, capitalised, usePreference } from '../catalog/catalog.ts';
import { meaningfulFields } from '../catalog/details.ts';
import type { Field, TypeDetails } from '../catalog/types.ts';

const WITHOUT_DEFAULTS = 7;

export interface Columns {
  readonly available: readonly Field[];
  readonly shown: readonly Field[];
  /** Null returns to the defaults. */
  readonly choose: (names: string[] | null) => void;
}

/** The column that links to the row's object: the first, unless that shows something else. */
export function withNameColumn(type: TypeDetails, shown: readonly Field[]): readonly Field[] {
  const [first] = shown;
  const names =
    first &&
    first.role === 'value' &&
    !first.many &&
    !first.choices &&
    !['boolean', 'color', 'markdown', 'json', 'image', 'object_type'].includes(first.kind);
  return names
    ? shown
    : [{ name: 'display', label: capitalised(type.name), kind: 'text' }, ...shown];
}

export function useColumns(
  type: TypeDetails,
  view: string,
  defaults = type.list_columns,
  hidden: readonly string[] = [],
): Columns {
  const [saved, choose] = usePreference<string[]>(
    `tables.${type.graphql_name}${view}Table.columns`,
  );
  // A way back can be long, so it is a column only where a view asks for it.
  const asked = type.ways_back
    .filter(({ name, target }) => defaults.includes(name) && can('view', target))
    .map(({ name, label, target }): Field => ({
      name,
      label,
      kind: 'object',
      many: true,
      readable: true,
      targets: [target],
    }));
  const available = [
    ...new Set([
      ...meaningfulFields(type),
      ...type.fields.filter(({ name }) => defaults.includes(name)),
      ...asked,
    ]),
  ].filter((field) => field.readable && !field.confidential && !hidden.includes(field.name));
  const named = (names: readonly string[]): Field[] =>
    names.flatMap((name) => available.find((field) => field.name === name) ?? []);
  const own = named(Array.isArray(saved) ? saved : []);
  const usual =
    defaults.length > 0
      ? named(defaults)
      : available
          .filter(({ name, role }) => name !== 'id' && role === 'value')
          .slice(0, WITHOUT_DEFAULTS);
  return { available, shown: own.length > 0 ? own : usual, choose };
}

export function ColumnChooser({ available, shown, choose }: Columns): ReactNode {
  const names = shown.map(({ name }) => name);
  const others = available
    .filter(({ name }) => !names.includes(name))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (
    <Popover position="bottom-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon aria-label="Columns" title="Columns">
          <IconColumns3 size={16} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p={6}>
        <div className="column-list">
          {[...shown, ...others].map(({ name, label }, place) => (
            <div key={name}>
              <Checkbox
                size="xs"
                label={label}
                checked={names.includes(name)}
                onChange={() =>
                  choose(
                    names.includes(name) ? names.filter((one) => one !== name) : [...names, name],
                  )
                }
              />
              {place > 0 && place < names.length && (
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  size="sm"
                  aria-label={`Move ${label} earlier`}
                  onClick={() => choose(names.toSpliced(place - 1, 2, name, names[place - 1]!))}
                >
                  <IconArrowUp size={13} />
                </ActionIcon>
              )}
            </div>
          ))}
        </div>
        <Button variant="default" fullWidth mt={6} onClick={() => choose(null)}>
          Reset to the defaults
        </Button>
      </Popover.Dropdown>
    </Popover>
  );
}
