import { suggestion } from '@plinth/kit';
import {
  type Field,
  genericColumns,
  InvalidValue,
  labelOf,
  type Model,
  modelOf,
  modelsIn,
} from '@plinth/schema';
import type { CustomField } from '../custom-fields/definitions.ts';

/** Where the values under one heading go. */
export interface Column {
  readonly heading: string;
  /** A field's name, `changelog_message`, or `cf_` and a custom field's. */
  readonly field: string;
  /** For a link, the way from its target to the attribute that the column holds. */
  readonly path: readonly string[];
  /** For a link to any type, the types that a value here implies. */
  readonly types?: readonly Model[];
  readonly custom?: CustomField;
}

/** `Asset Tag`, `asset-tag` and `assetTag` alike. */
export const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function isWritable(field: Field): boolean {
  if (field.readOnly || field.hidden) return false;
  return field.role === 'computed'
    ? !!field.input
    : field.role !== 'path' && field.role !== 'tally';
}

const known = new WeakMap<Model, Map<string, string>>();

/** The field that a name, label or REST name stands for. Fields that can be written come first. */
export function fieldNamed(model: Model, name: string): string | undefined {
  if (!known.has(model)) {
    const fields = [...model.fields].filter(([, { hidden }]) => !hidden);
    const spellings = (writable: boolean): (readonly [string, string])[] => {
      const names = fields
        .filter(([, field]) => isWritable(field) === writable)
        .map(([key]) => key);
      return [
        ...names.map((key) => [folded(labelOf(model, key)), key] as const),
        ...names.map((key) => [folded(model.rest?.rename?.[key] ?? key), key] as const),
        ...names.map((key) => [folded(key), key] as const),
      ];
    };
    known.set(model, new Map([...spellings(false), ...spellings(true)]));
  }
  const exact = model.fields.get(name);
  return exact && !exact.hidden ? name : known.get(model)!.get(folded(name));
}

type Meaning = Omit<Column, 'heading'>;

/** A cable's ends in NetBox's CSV: `side_a_device`, `side_a_type`, `side_a_name`. */
function cableSide(model: Model, name: string): Meaning | undefined {
  const [, end, part = ''] = /^side([ab])(type|name|site|device|powerpanel)$/.exec(name) ?? [];
  const field = `${end}_terminations`;
  const paths = { type: ['object_type'], site: ['device', 'site'], powerpanel: ['power_panel'] };
  const path = paths[part as keyof typeof paths] ?? [part];
  return model.fields.has(field) ? { field, path } : undefined;
}

/** `interface` and `device` for an address's `assigned_object`; `site` for a `scope`. */
function throughAnyType(model: Model, name: string): Meaning | undefined {
  for (const [field, declared] of model.fields) {
    if (declared.role !== 'generic' || !Array.isArray(declared.to) || !isWritable(declared))
      continue;
    const targets = modelsIn(declared.to);
    const named = targets.filter(
      ({ key }) => key.endsWith(`.${name}`) || key.endsWith(`.vm${name}`),
    );
    if (named.length > 0) return { field, path: [], types: named };
    const owners = targets.filter((target) => {
      const link = target.fields.get(fieldNamed(target, name) ?? '');
      return link?.role === 'link' && link.required;
    });
    if (owners[0]) return { field, path: [fieldNamed(owners[0], name)!], types: owners };
  }
  return undefined;
}

/** `site_id`, `vlan_group` for the group of `vlan`, and `manufacturer` for that of `device_type`. */
function throughLink(model: Model, name: string): Meaning | undefined {
  const links = [...model.fields].flatMap(([field, link]) =>
    link.role === 'link' && isWritable(link) ? { field, link, target: modelOf(link.to) } : [],
  );
  for (const { field, target } of links) {
    const rest =
      name.startsWith(folded(field)) && fieldNamed(target, name.slice(folded(field).length));
    if (rest) return { field, path: [rest] };
  }
  const owners = links.filter(({ link, target }) => {
    const further = target.fields.get(fieldNamed(target, name) ?? '');
    return link.required && further?.role === 'link' && further.required;
  });
  const [owner] = owners.length === 1 ? owners : [];
  return owner && { field: owner.field, path: [fieldNamed(owner.target, name)!] };
}

function customColumn(fields: readonly CustomField[], heading: string): Meaning | undefined {
  const name = folded(heading);
  const custom =
    fields.find((one) => `cf_${one.name}` === heading) ??
    fields.find((one) =>
      [`cf${one.name}`, one.name, one.label || one.name].map(folded).includes(name),
    );
  return custom && { field: `cf_${custom.name}`, path: [], custom };
}

/** Nothing for a column that is only ever read, such as `created`. Throws `InvalidValue`. */
export function columnOf(
  model: Model,
  customFields: readonly CustomField[],
  heading: string,
): Column | undefined {
  const [first = '', ...rest] = heading.trim().split(/\.(?=\S)|__/);
  const [name, field] = [folded(first), fieldNamed(model, first)];
  const declared = model.fields.get(field ?? '');
  const direct = field === 'id' || (declared && isWritable(declared));
  const meaning: Meaning | undefined = direct
    ? { field: field!, path: [] }
    : name === 'changelogmessage'
      ? { field: 'changelog_message', path: [] }
      : (customColumn(customFields, first) ??
        cableSide(model, name) ??
        throughAnyType(model, name) ??
        (declared?.role === 'path' || !declared ? throughLink(model, name) : undefined));
  if (meaning) return { ...asLink(model, meaning, rest), heading };
  if (declared || ['url', 'displayurl'].includes(name)) return undefined;
  const names = [...model.fields].filter(([, one]) => isWritable(one)).map(([key]) => key);
  const hint = suggestion(first, [...names, ...customFields.map((one) => `cf_${one.name}`)]);
  throw new InvalidValue(`The type ${model.key} has no such field.${hint}`);
}

/** The two columns of a link to any type are read as parts of that link. */
function asLink(model: Model, meaning: Meaning, rest: readonly string[]): Meaning {
  for (const [field, declared] of model.fields) {
    const at =
      declared.role === 'generic' ? genericColumns(field, declared).indexOf(meaning.field) : -1;
    if (at >= 0) return { field, path: [at === 0 ? 'object_type' : 'id'] };
  }
  return { ...meaning, path: [...meaning.path, ...rest] };
}
