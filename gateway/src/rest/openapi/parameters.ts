import { resolvePath, suffixesOf } from '@plinth/kit';
import { type Kind, type Model, type ParamFilter, paramFilters } from '@plinth/schema';
import { kindSchema, listOf, type Schema } from './schemas.ts';

export function queryParameter(
  name: string,
  description?: string,
  schema: Schema = { type: 'string' },
): Schema {
  return { in: 'query', name, description, schema };
}

const WHOLE = { type: 'integer', minimum: 0 };

export const ID_PARAMETER: Schema = { in: 'path', name: 'id', required: true, schema: WHOLE };

export const SHAPE_PARAMETERS: readonly Schema[] = [
  queryParameter('brief', 'Answers with the short form.', { type: 'boolean' }),
  queryParameter('fields', 'The only fields to answer with, separated by commas.'),
  queryParameter('omit', 'Fields to leave out, separated by commas.'),
];

const PAGE_PARAMETERS: readonly Schema[] = [
  queryParameter('limit', 'The size of a page; 0 for the largest allowed.', WHOLE),
  queryParameter('offset', 'How many objects to skip.', WHOLE),
  queryParameter('start', 'Pages by ID, from this one on.', WHOLE),
  queryParameter('ordering', 'Fields to sort by, separated by commas; `-name` descends.'),
];

function kindOf(model: Model, filter: ParamFilter): Kind {
  return filter.style === 'custom'
    ? filter.kind
    : resolvePath(model, filter.paths[0]!).operand.kind;
}

/** Each is spelt out in place, since pynetbox and Ansible follow no `$ref`. */
export function listParameters(model: Model): Schema[] {
  const filters = [...paramFilters(model)].flatMap(([name, filter]) => {
    const kind = kindOf(model, filter);
    const { type = 'string', format, enum: values } = kindSchema(kind.item ?? kind);
    const several = (schema: Schema): Schema =>
      type === 'boolean' || name === 'q' ? schema : listOf(schema);
    const lookups = suffixesOf(model, filter).map((suffix) =>
      queryParameter(
        `${name}__${suffix}`,
        undefined,
        suffix === 'empty' ? { type: 'boolean' } : several({ type, format }),
      ),
    );
    return [
      queryParameter(name, filter.description, several({ type, format, enum: values })),
      ...lookups,
    ];
  });
  const all = [...filters, ...PAGE_PARAMETERS, ...SHAPE_PARAMETERS];
  return [...new Map(all.map((parameter) => [parameter.name, parameter])).values()];
}
