import { capitalised } from '../catalog/catalog.ts';
import { meaningfulFields } from '../catalog/details.ts';
import type { Field, TypeDetails } from '../catalog/types.ts';
import type { FormSection } from '../extension/feature.ts';
import { slotsFor } from '../extension/registry.tsx';
import { BLOCK_KINDS } from '../values/field-value.tsx';
import { draftKeys, type Drafts } from './drafts.ts';

const ALWAYS_FIRST = [
  'name',
  'slug',
  'status',
  'parent',
  'position',
  'face',
  'color',
  'password',
  'description',
  'tags',
];

export function editableFields(type: TypeDetails, creating: boolean): Field[] {
  const needsTheObject = ({ narrow_by }: Field): boolean =>
    Object.values(narrow_by ?? {}).includes('id');
  return meaningfulFields(type).filter(
    (field) => field.writable && !(creating && needsTheObject(field)),
  );
}

export const isWide = (field: Field): boolean =>
  !!field.columns || (BLOCK_KINDS.includes(field.kind) && field.kind !== 'image');

export const isCredential = (field: Field): boolean =>
  field.kind === 'credential' || !!field.confidential;

/** The sections that features give a type, and each field's place in them. */
export function declaredSections(type: TypeDetails): {
  sections: FormSection[];
  sectionOf: (field: Field) => FormSection | undefined;
  placeOf: (field: Field) => number;
} {
  const sections = slotsFor((feature) => feature.formSections, type);
  const order = sections.flatMap(({ fields }) => fields);
  return {
    sections,
    sectionOf: ({ name }) => sections.find(({ fields }) => fields.includes(name)),
    placeOf: ({ name }) => (order.includes(name) ? order.indexOf(name) : order.length),
  };
}

/** What most objects need comes first: the required fields, those of the list, and those preset. */
export function sectionsOf(
  type: TypeDetails,
  fields: readonly Field[],
  preset: Drafts,
  drafts: Drafts,
): [string, Field[]][] {
  const main = capitalised(type.name);
  const { sections: declared, sectionOf, placeOf } = declaredSections(type);
  const applies = (field: Field): boolean => {
    const section = sectionOf(field);
    const isSet = (name: string): boolean => !['', 'false'].includes(String(drafts[name] ?? ''));
    return !section?.when || section.when(drafts) || section.fields.some(isSet);
  };
  const headingOf = (field: Field): string => {
    const section = sectionOf(field);
    if (section) return section.heading;
    if (field.role === 'custom') return field.group ?? 'Custom fields';
    const named =
      ALWAYS_FIRST.includes(field.name) ||
      type.list_columns.includes(field.name.replace(/_unit$/, ''));
    const given = draftKeys(field).some((key) => key in preset);
    return field.required ||
      named ||
      given ||
      field.columns ||
      field.confidential ||
      (fields.length <= 10 && declared.length === 0)
      ? main
      : 'Details';
  };
  const headings = new Set([
    ...declared.filter(({ order = 100 }) => order <= 100).map(({ heading }) => heading),
    main,
    ...declared.map(({ heading }) => heading),
    ...fields.filter(({ role }) => role === 'custom').map(headingOf),
    'Details',
  ]);
  const rank = (field: Field): number =>
    field.name === 'name' ? -1 : isWide(field) && !field.columns ? 1 : 0;
  return [...headings]
    .map((heading): [string, Field[]] => [
      heading,
      fields
        .filter((field) => headingOf(field) === heading && applies(field))
        .sort((a, b) => placeOf(a) - placeOf(b) || rank(a) - rank(b)),
    ])
    .filter(([, some]) => some.length > 0);
}

/** The pickers that a field narrows, whose values no longer hold once it is given another. */
export function dependentsOf(fields: readonly Field[], changed: string): string[] {
  return fields
    .filter(
      ({ name, narrow_by }) => name !== changed && Object.values(narrow_by ?? {}).includes(changed),
    )
    .map(({ name }) => name);
}
