import { capitalised, choices } from '../../declare/index.ts';

export const choiceColors = choices(
  'CustomFieldChoiceColor',
  'blue indigo purple pink red orange yellow green teal cyan gray black white'
    .split(' ')
    .map((name) => [name, capitalised(name)] as const),
);

const DATA_TYPES: Readonly<Record<string, string>> = {
  integer: 'integer',
  decimal: 'decimal',
  boolean: 'boolean',
  json: 'object',
  object: 'object',
  multiselect: 'array',
  multiobject: 'array',
};

/** The JSON type of the values of a custom field of this type. */
export function dataTypeOf(type: string): string {
  return DATA_TYPES[type] ?? 'string';
}
