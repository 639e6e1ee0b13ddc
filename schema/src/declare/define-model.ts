import { sql } from 'drizzle-orm';
import { dateTime } from '../kinds/date-time.ts';
import { idKind, integer, integerKind } from '../kinds/integer.ts';
import { jsonObject } from '../kinds/json.ts';
import { listKind } from '../kinds/list.ts';
import { objectTypeKind } from '../kinds/object-type.ts';
import { NATURAL_COLLATION, text, textKind } from '../kinds/text.ts';
import { type Derivation, derived, expression, provided } from './computed.ts';
import { valueField } from './fields.ts';
import { type GenericField, type JoinTable, many, type ManyField } from './links.ts';
import type { AnyRow, Column, Declaration, Field, Fields, Model, Row } from './model.ts';

const TAGGED_ITEMS: JoinTable = {
  table: 'extras_taggeditem',
  source: 'object_id',
  sourceType: 'content_type',
  target: 'tag_id',
};

const internal = { readOnly: true, hidden: true, default: [] };

const TREE_FIELDS: Fields = {
  _depth: integer({ readOnly: true, default: 0, description: 'How many ancestors it has.' }),
  level: expression(integer({ required: true }), (row) => sql`${row}._depth`, {
    rest: false,
    description: 'How many ancestors it has.',
  }),
  /** The IDs from the root down to the row itself. */
  _lineage: valueField(listKind(idKind), internal),
  /** The name and ID of each of those, so that sorting by it walks the tree depth first. */
  _position: valueField({ ...listKind(textKind('text')), collation: NATURAL_COLLATION }, internal),
};

/** The names of the two columns behind a link to any type. */
export function genericColumns(
  name: string,
  field: GenericField<object>,
): readonly [string, string] {
  return field.columns ?? [`${name}_type`, `${name}_id`];
}

/** The table behind a many-to-many link. */
export function joinTableOf(model: Model, name: string, field: ManyField): JoinTable {
  const column = (key: string): string => `${key.split('.')[1]}_id`;
  return (
    field.through ?? {
      table: `${model.table}_${name}`,
      source: column(model.key),
      target: column(field.to),
    }
  );
}

function featureFields({ features = [], tree }: Declaration<Fields>): Fields {
  return {
    ...(features.includes('tags') && {
      tags: many('extras.tag', { through: TAGGED_ITEMS, description: 'The tags that it carries.' }),
    }),
    ...(features.includes('custom_fields') && {
      custom_field_data: jsonObject({
        default: {},
        readOnly: true,
        rest: false,
        description: 'The stored values of its custom fields, by name.',
      }),
      custom_fields: provided(jsonObject({ required: true }), {
        input: jsonObject(),
        restFrom: 'custom_fields_expanded',
        description: 'The values of its custom fields, by name. A write changes only those given.',
      }),
      custom_fields_expanded: provided(jsonObject({ required: true }), {
        rest: false,
        description: '`custom_fields` with a brief form in place of the ID of each linked object.',
      }),
    }),
    ...(features.includes('change_logging') && {
      created: dateTime({ readOnly: true, description: 'When it was created.' }),
      last_updated: dateTime({ readOnly: true, description: 'When it was last changed.' }),
    }),
    ...(tree && TREE_FIELDS),
  };
}

function displayOf({ display, fields, name }: Declaration<Fields>): Derivation<AnyRow, string> {
  if (typeof display === 'object') return display;
  const column = display ?? (fields.name ? 'name' : undefined);
  if (!column) return { uses: [], value: ({ id }) => `${name} #${id}` };
  return { uses: [column], value: (row) => String((row[column] as string | null) ?? `#${row.id}`) };
}

function allFields(declaration: Declaration<Fields>): Map<string, Field> {
  const fields = new Map<string, Field>();
  const declared: Fields = {
    id: valueField(idKind, {
      readOnly: true,
      nullable: false,
      description: 'Its number, unique in its type.',
    }),
    display: derived(text(), {
      ...displayOf(declaration),
      description: 'A short text that names it.',
    }),
    ...declaration.fields,
    ...Object.fromEntries(
      Object.entries(featureFields(declaration)).filter(([name]) => !(name in declaration.fields)),
    ),
  };
  for (const [name, field] of Object.entries(declared)) {
    if (field.role === 'generic') {
      const [type, id] = genericColumns(name, field);
      const { required, readOnly, hidden, rest } = field;
      const part = (what: string): object => ({
        ...{ required, readOnly, hidden, rest },
        description: `The ${what} of the object in \`${name}\`.`,
      });
      fields.set(type, valueField(objectTypeKind(field.to), part('type')));
      fields.set(id, valueField(integerKind({ max: Number.MAX_SAFE_INTEGER }), part('ID')));
    }
    fields.set(name, field);
  }
  return fields;
}

function columnsOf(fields: ReadonlyMap<string, Field>): Map<string, Column> {
  const columns = new Map<string, Column>();
  for (const [name, field] of fields) {
    if (field.role === 'value') columns.set(name, { ...field, name, field: name });
    if (field.role === 'link') {
      const { required, readOnly, hidden, unique } = field;
      const value = valueField(idKind, { required, readOnly, hidden, unique });
      columns.set(`${name}_id`, { ...value, name: `${name}_id`, field: name });
    }
  }
  return columns;
}

function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /[sx]$/.test(name) ? `${name}es` : `${name}s`;
}

/** Declares an object type. `key` is `<app>.<type>`, as in `dcim.site`. */
export function defineModel<const F extends Fields>(
  key: string,
  declared: Declaration<F>,
): Model<Row<F>> {
  const declaration = declared as unknown as Declaration<Fields>;
  const { name, plural = pluralOf(name), graphql, consolePath } = declaration;
  const [app = ''] = key.split('.');
  const fields = allFields(declaration);
  const words = name.split(' ');
  const base =
    graphql?.name ?? words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const path = `/api/${app}/${plural.toLowerCase().replaceAll(' ', '-')}/`;
  const rest =
    declaration.rest === false || declaration.internal ? undefined : { path, ...declaration.rest };
  const uniqueFields = [...fields].filter(([, field]) => 'unique' in field && field.unique);
  return {
    ...declaration,
    key,
    app,
    plural,
    table: declaration.table ?? key.replace('.', '_'),
    features: new Set(declaration.features),
    fields,
    columns: columnsOf(fields),
    relations: new Map(),
    unique: [
      ...(declaration.unique ?? []).map((entry) => ('fields' in entry ? entry : { fields: entry })),
      ...uniqueFields.map(([field]) => ({ fields: [field] })),
    ],
    ordering:
      declaration.ordering ??
      (declaration.tree ? ['_position'] : fields.has('name') ? ['name'] : []),
    operations: declaration.operations ?? ['create', 'update', 'delete'],
    handle: declaration.handle ?? ['slug', 'name'].find((field) => fields.has(field)),
    rest,
    consolePath:
      consolePath === false ? undefined : (consolePath ?? rest?.path.slice('/api'.length)),
    graphql: {
      name: base,
      field: words.join('_').toLowerCase(),
      type: `${base}Type`,
      filter: `${base}Filter`,
      ...graphql,
    },
  };
}

/** The columns that hold a field: one, two for a link to any type, none for the rest. */
export function columnsBehind(model: Model, name: string): readonly string[] {
  const field = model.fields.get(name);
  if (field?.role === 'generic') return genericColumns(name, field);
  if (field?.role === 'link') return [`${name}_id`];
  return model.columns.has(name) ? [name] : [];
}
