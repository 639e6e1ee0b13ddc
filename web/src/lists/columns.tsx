import { ActionIcon, Button, Checkbox, Popover } from '@mantine/core';
import { IconArrowUp, IconColumns3 } from '@tabler/icons-react';
import { type ReactNode, useMemo } from 'react';
import { can, capitalised, usePreference } from '../catalog/catalog.ts';
import { fieldOf, meaningfulFields } from '../catalog/details.ts';
import type { Field, TypeDetails } from '../catalog/types.ts';
import { slotsFor } from '../extension/registry.tsx';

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
    !first.choices?.some(({ color }) => color) &&
    !['boolean', 'color', 'markdown', 'json', 'image', 'object_type'].includes(first.kind);
  return names
    ? shown
    : [{ name: 'display', label: capitalised(type.name), kind: 'text' }, ...shown];
}

function offeredColumns(type: TypeDetails, wanted: readonly string[]): Field[] {
  // A way back can be long, so it is a column only where a view asks for it.
  const ways = type.ways_back
    .filter(({ name, target }) => wanted.includes(name) && can('view', target))
    .map(({ name, label, target }) => ({
      name,
      label,
      kind: 'object',
      many: true,
      targets: [target],
    }));
  const added = slotsFor((feature) => feature.columns, type).map(
    ({ name, label, from, asks, cell }) => ({
      ...{ name, label, cell, kind: 'text', asks: asks?.() },
      parts: from.flatMap((part) => fieldOf(type, part) ?? []),
    }),
  );
  const own = new Set([
    ...meaningfulFields(type),
    ...type.fields.filter(({ name }) => wanted.includes(name)),
  ]);
  const isOffered = ({ name, readable, confidential }: Field): boolean =>
    !!readable && !confidential && !added.some((column) => column.name === name);
  return [...[...own].filter(isOffered), ...ways, ...added];
}

const pick = (offered: readonly Field[], names: readonly string[]): Field[] =>
  names.flatMap((name) => offered.find((field) => field.name === name) ?? []);

export function columnsNamed(type: TypeDetails, names: readonly string[]): Field[] {
  return pick(offeredColumns(type, names), names);
}

/** `implied` names columns that would be the same in every row, and are left out. */
export function useColumns(
  type: TypeDetails,
  view: string,
  defaults = type.list_columns,
  implied: readonly string[] = [],
): Columns {
  const [saved, save] = usePreference<string[]>(`tables.${type.graphql_name}${view}Table.columns`);
  const offered = useMemo(() => offeredColumns(type, defaults), [type, defaults]);
  const own = pick(offered, Array.isArray(saved) ? saved : []);
  const usual =
    defaults.length > 0
      ? pick(offered, defaults)
      : offered
          .filter(({ name, role }) => name !== 'id' && role === 'value')
          .slice(0, WITHOUT_DEFAULTS);
  const chosen = own.length > 0 ? own : usual;
  const telling = ({ name }: Field): boolean => !implied.includes(name);
  // The type's own list shares this choice, and keeps the columns that are left out here.
  const choose = (names: string[] | null): void =>
    save(
      names &&
        chosen.reduce(
          (all, field, place) => (telling(field) ? all : all.toSpliced(place, 0, field.name)),
          names,
        ),
    );
  return { available: offered.filter(telling), shown: chosen.filter(telling), choose };
}

export function ColumnChooser({
  available,
  shown,
  choose,
  children,
}: Columns & { children?: ReactNode }): ReactNode {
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
        {children}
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
