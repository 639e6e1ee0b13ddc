import { CloseButton, NativeSelect, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { allTypes, can } from '../catalog/catalog.ts';
import { fieldOf } from '../catalog/details.ts';
import { useName } from '../catalog/names.ts';
import type { Filter, Params, TypeDetails } from '../catalog/types.ts';
import { Choose } from '../forms/choose.tsx';
import { listOf, optionsOf, YES_OR_NO } from '../forms/labels.ts';
import { ObjectPicker } from '../forms/object-picker.tsx';

const PAUSE_MS = 180;
const USUAL = ['status', 'site_id', 'role_id', 'tenant_id', 'tag_id'];
const LOOKUPS: Readonly<Record<string, string>> = {
  '': 'is',
  n: 'is not',
  ic: 'contains',
  nic: 'lacks',
  isw: 'starts with',
  iew: 'ends with',
  regex: 'matches',
  gte: 'at least',
  lte: 'at most',
  gt: 'above',
  lt: 'below',
  empty: 'is empty',
};

interface FiltersProps {
  readonly type: TypeDetails;
  readonly params: Params;
  readonly onChange: (changes: Params) => void;
}

function split(type: TypeDetails, name: string): [Filter | undefined, lookup: string] {
  const find = (base: string): Filter | undefined =>
    type.filters.find((filter) => filter.name === base);
  const [, base = name, lookup = ''] = (!find(name) && /^(.+)__([a-z]+)$/.exec(name)) || [];
  return [find(base), lookup];
}

/** A text input that reports after a pause, and follows its value when that changes elsewhere. */
export function PausingInput({
  value,
  onValue,
  ...props
}: Omit<TextInputProps, 'value'> & { value: string; onValue: (text: string) => void }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const report = useDebouncedCallback((text: string) => {
    onValue(text);
    setTyped(undefined);
  }, PAUSE_MS);
  return (
    <TextInput
      {...props}
      value={typed ?? value}
      data-loading={typed === undefined ? undefined : true}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        report(currentTarget.value);
      }}
    />
  );
}

/** As in a form: with a site chosen, only its racks are offered. */
function narrowing(type: TypeDetails, { name }: Filter, params: Params): Params {
  const sources = Object.entries(fieldOf(type, name.replace(/_id$/, ''))?.narrow_by ?? {});
  return Object.fromEntries(
    sources.map(([filter, source]) => [filter, params[`${source}_id`] ?? []]),
  );
}

function FilterControl({
  filter,
  type,
  params,
  onChange,
}: FiltersProps & { filter: Filter }): ReactNode {
  const inForce = Object.keys(params).find((name) => split(type, name)[0] === filter);
  const [preferred, prefer] = useState(
    filter.kind === 'text' && filter.lookups.includes('ic')
      ? 'ic'
      : filter.kind === 'datetime' && filter.lookups.includes('gte')
        ? 'gte'
        : '',
  );
  const lookup = inForce ? split(type, inForce)[1] : preferred;
  const nameWith = (suffix: string): string => (suffix ? `${filter.name}__${suffix}` : filter.name);
  const value = listOf(params[nameWith(lookup)]);
  const set = (values: readonly string[]): void => onChange({ [nameWith(lookup)]: values });
  const options =
    lookup === 'empty'
      ? YES_OR_NO
      : optionsOf({ ...filter, targets: allTypes().map(({ key }) => key) });
  const offered = Object.keys(LOOKUPS).filter(
    (one) =>
      !one ||
      (filter.lookups.includes(one) &&
        (!(filter.target || optionsOf(filter)) || ['n', 'empty'].includes(one))),
  );
  const choosing = { 'aria-label': filter.label, value, onChange: set, placeholder: 'Any' };
  return (
    <div className="filter">
      <div className="row">
        <span className="grow">{filter.label}</span>
        {filter.kind !== 'boolean' && (
          <NativeSelect
            variant="unstyled"
            size="xs"
            aria-label={`How to compare ${filter.label}`}
            value={lookup}
            data={[...new Set([...offered, lookup])].map((one) => ({
              value: one,
              label: LOOKUPS[one] ?? one,
            }))}
            onChange={({ currentTarget: { value: next } }) => {
              prefer(next);
              onChange({
                [nameWith(lookup)]: '',
                [nameWith(next)]: next === 'empty' ? 'true' : lookup === 'empty' ? '' : value,
              });
            }}
          />
        )}
      </div>
      {options ? (
        <Choose {...choosing} options={options} multiple={options !== YES_OR_NO} />
      ) : filter.target ? (
        <ObjectPicker
          {...choosing}
          type={filter.target}
          params={narrowing(type, filter, params)}
          multiple
        />
      ) : (
        <PausingInput
          aria-label={filter.label}
          type={filter.kind.startsWith('date') ? 'date' : 'text'}
          placeholder="Any"
          value={value[0] ?? ''}
          onValue={(text) => set([text])}
        />
      )}
    </div>
  );
}

export function FilterPanel(props: FiltersProps): ReactNode {
  const { type, params } = props;
  const [added, setAdded] = useState<string[]>([]);
  const names = new Set(type.filters.map(({ name }) => name));
  // A link has a filter by ID and one by slug, and an object type has the reverse.
  const offered = type.filters.filter(({ name, target, kind }) =>
    target
      ? can('view', target) && target !== 'core.objecttype'
      : name !== 'q' &&
        !name.startsWith('_') &&
        (kind === 'object_type' || !names.has(`${name}_id`)),
  );
  const inForce = Object.keys(params).map((name) => split(type, name)[0]?.name);
  const [opening] = useState(inForce);
  const wanted = [
    ...type.list_columns.flatMap((name) =>
      fieldOf(type, name)?.columns ? [] : [name, `${name}_id`],
    ),
    ...USUAL,
    ...opening,
    ...added,
    ...inForce,
  ];
  const shown = [...new Set(wanted)].flatMap(
    (name) => offered.find((filter) => filter.name === name) ?? [],
  );
  const custom = offered.filter(
    (filter) => filter.name.startsWith('cf_') && !shown.includes(filter),
  );
  const rest = offered.filter((filter) => !shown.includes(filter) && !custom.includes(filter));
  return (
    <div className="filter-panel" role="group" aria-label="Filters">
      {[...shown, ...custom].map((filter) => (
        <FilterControl key={filter.name} {...props} filter={filter} />
      ))}
      <div className="filter more">
        <Choose
          aria-label="Add a filter"
          placeholder="Add a filter…"
          value={[]}
          options={rest.map(({ name, label }) => ({ value: name, label }))}
          onChange={(chosen) => setAdded([...added, ...chosen])}
        />
      </div>
    </div>
  );
}

function Term({ filter, value }: { filter?: Filter; value: string }): ReactNode {
  const named = useName(
    filter?.target ?? '',
    filter?.target && /^\d+$/.test(value) ? value : undefined,
  );
  return (
    named?.display ??
    filter?.choices?.find((choice) => String(choice.value) === value)?.label ??
    value
  );
}

/** The filters in force, each in words. */
export function FilterChips({ type, params, onChange }: FiltersProps): ReactNode {
  return Object.entries(params)
    .filter(([name]) => name !== 'q')
    .map(([name, values]) => {
      const [filter, lookup] = split(type, name);
      return (
        <span className="chip" key={name}>
          <span className="muted">
            {filter?.label ?? name} {LOOKUPS[lookup] ?? lookup}
          </span>
          <span className="items">
            {listOf(values)
              .slice(0, 5)
              .map((value) => (
                <span key={value}>
                  <Term filter={lookup === 'empty' ? undefined : filter} value={value} />
                </span>
              ))}
            {listOf(values).length > 5 && '…'}
          </span>
          <CloseButton
            size="xs"
            aria-label={`Remove the filter ${filter?.label ?? name}`}
            onClick={() => onChange({ [name]: '' })}
          />
        </span>
      );
    });
}
