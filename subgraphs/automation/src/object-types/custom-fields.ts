import { asSystem, type Context, rowsById } from '@plinth/kit';
import { capitalised, type Model, wordsOf } from '@plinth/schema';
import { customFieldChoiceSet } from '@plinth/schema/models';
import { choicesOf } from '../custom-fields/choice-sets.ts';
import { type CustomField, customFieldsOf } from '../custom-fields/definitions.ts';
import type { ChoiceDescription, FieldDescription, FilterDescription } from './types.ts';

const KINDS: Readonly<Record<string, string>> = {
  longtext: 'markdown',
  select: 'choice',
  multiselect: 'choice',
  multiobject: 'object',
};

async function describeChoices(
  context: Context,
  { choice_set_id: id }: CustomField,
): Promise<ChoiceDescription[] | undefined> {
  const system = asSystem(context, "a field's choices are shown to whoever sees the field");
  const [set] = (await rowsById(system, customFieldChoiceSet, [id])).values();
  if (!set) return undefined;
  const colors = new Map(Object.entries((set.choice_colors ?? {}) as Record<string, string>));
  return choicesOf(set).map(([value, label]) => ({ value, label, color: colors.get(value) }));
}

async function describe(context: Context, field: CustomField): Promise<FieldDescription> {
  const kind = KINDS[field.type] ?? field.type;
  const many = field.type.startsWith('multi');
  return {
    name: `cf_${field.name}`,
    label: field.label || capitalised(wordsOf(field.name)),
    description: field.description,
    role: 'custom',
    kind,
    many,
    required: field.required,
    nullable: true,
    readable: field.ui_visible !== 'hidden',
    writable: field.ui_editable === 'yes',
    quiet: field.ui_visible === 'if-set',
    sortable: !many && kind !== 'object',
    default: field.default,
    choices: await describeChoices(context, field),
    min: field.validation_minimum ?? undefined,
    max: field.validation_maximum ?? undefined,
    targets: field.related_object_type ? [field.related_object_type] : undefined,
    limit_to: field.related_object_filter,
    group: field.group_name || undefined,
  };
}

export async function customFields(
  context: Context,
  model: Model,
  wanted: (field: CustomField) => boolean = () => true,
): Promise<FieldDescription[]> {
  const fields = (await customFieldsOf(context, model)).filter(wanted);
  return Promise.all(fields.map((field) => describe(context, field)));
}

export async function customFilters(context: Context, model: Model): Promise<FilterDescription[]> {
  const fields = await customFields(context, model, (field) => field.filter_logic !== 'disabled');
  return fields.map(({ name, label, kind, choices, targets }) => {
    const ordered = ['integer', 'decimal', 'date', 'datetime'].includes(kind);
    const lookups = ordered ? ['n', 'lt', 'lte', 'gt', 'gte', 'empty'] : ['n', 'empty'];
    return { name, label, kind, choices, target: targets?.[0], lookups };
  });
}
