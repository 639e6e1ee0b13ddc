import { capitalised, findType } from '../catalog/catalog.ts';
import type { Field } from '../catalog/types.ts';
import type { ControlProps } from '../extension/feature.ts';
import type { Labels, Option } from './choose.tsx';
import type { Draft } from './drafts.ts';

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
