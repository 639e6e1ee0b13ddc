import { canOrderBy, tallyKind } from '@plinth/kit';
import {
  describeField,
  type Field,
  genericColumns,
  type Kind,
  type Model,
  modelsIn,
  objectTypesOf,
  type Targets,
  type ValueField,
} from '@plinth/schema';
import { headingOf, unitOf } from './headings.ts';
import type { FieldDescription } from './types.ts';

type Traits = Pick<FieldDescription, 'kind' | 'many'> & Partial<FieldDescription>;

const SELECTIONS: Readonly<Record<string, string>> = {
  object_type: 'app_label model',
  image: 'url',
};

const OBVIOUS = ['name', 'description', 'status', 'tags', 'color', 'serial', 'enabled'];

function keysOf(targets: Targets | string): string[] {
  const models = modelsIn(typeof targets === 'string' && targets !== 'any' ? [targets] : targets);
  return models.filter(({ internal }) => !internal).map(({ key }) => key);
}

function kindTraits(outer: Kind): Traits {
  const { name, choices, limits } = outer.item ?? outer;
  const targets = objectTypesOf(outer);
  return {
    kind: name,
    many: !!outer.item,
    choices: choices?.options,
    min: limits?.min,
    max: limits?.max,
    max_length: limits?.maxLength,
    targets: targets && keysOf(targets),
    selection: SELECTIONS[name],
  };
}

function valueTraits({ kind, required, nullable, default: initial }: ValueField): Traits {
  return { ...kindTraits(kind), required: !!required, nullable, default: initial };
}

function roleTraits(model: Model, name: string, field: Field): Traits {
  switch (field.role) {
    case 'value':
      return { ...valueTraits(field), writable: true };
    case 'tally':
      return {
        ...kindTraits(tallyKind(model, field)),
        counts: field.sumOf ? undefined : field.path,
      };
    case 'computed': {
      const { result, input, writeOnly, costly } = field;
      const shown =
        'objects' in result
          ? { kind: 'object', many: !!result.many, targets: keysOf(result.objects) }
          : valueTraits(result);
      const required = !!input?.required;
      return { ...shown, required, costly, writable: !!input, readable: !writeOnly };
    }
    case 'generic': {
      const [targets, columns] = [keysOf(field.to), genericColumns(name, field)];
      const required = !!field.required;
      return { kind: 'object', many: false, targets, columns, required, writable: true };
    }
    default: {
      const { target, many } = model.relations.get(name)!;
      const link = { kind: 'object', many, targets: keysOf(target.key) };
      if (field.role === 'path') return link;
      return { ...link, writable: true, required: !!field.required, narrow_by: field.narrowBy };
    }
  }
}

export function declaredFields(model: Model): FieldDescription[] {
  return [...model.fields].flatMap(([name, field]) => {
    if (field.hidden) return [];
    const traits = roleTraits(model, name, field);
    if (traits.targets?.length === 0) return [];
    const labelled = model.graphql.scalars?.[name]?.endsWith('Type');
    const [label, description] = [headingOf(model, name, field), describeField(model, name)];
    const repeatsLabel =
      description.toLowerCase() === `the ${label} of the ${model.name}.`.toLowerCase();
    const isMeasure = model.fields.has(field.unit ?? '') || name.endsWith('_unit');
    return {
      ...{ name, label, description },
      obvious:
        OBVIOUS.includes(name) ||
        repeatsLabel ||
        isMeasure ||
        (traits.kind === 'object' && !field.description),
      unit: unitOf(name, field),
      role: field.role,
      required: false,
      nullable: true,
      readable: true,
      confidential: field.confidential,
      sortable: !traits.many && canOrderBy(model, name),
      ...traits,
      ...(labelled && { selection: 'value' }),
      writable: !!traits.writable && !field.readOnly,
    };
  });
}
