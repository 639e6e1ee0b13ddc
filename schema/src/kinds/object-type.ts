import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { findModel, modelsIn, type Targets } from '../registry/catalog.ts';
import { InvalidValue, type Kind, parseString, quoted } from './kind.ts';
import { listKind } from './list.ts';

export interface ObjectTypeKind extends Kind<string> {
  readonly targets: Targets;
}

export function objectTypeKind(targets: Targets = 'any'): ObjectTypeKind {
  const parseTerm = (value: unknown): string => parseString(value).trim().toLowerCase();
  return {
    name: 'object_type',
    family: 'text',
    sqlType: 'text',
    scalar: 'String',
    targets,
    parseTerm,
    parse(value) {
      const model = findModel(parseTerm(value));
      if (!model)
        throw new InvalidValue(`${quoted(value)} is not an object type such as dcim.site.`);
      const allowed = modelsIn(targets);
      if (allowed.includes(model)) return model.key;
      const hint =
        allowed.length <= 12 ? ` Choose from ${allowed.map(({ key }) => key).join(', ')}.` : '';
      throw new InvalidValue(`The type ${model.key} cannot be used here.${hint}`);
    },
  };
}

/** The object types that a kind, or its items, may name; nothing for other kinds. */
export function objectTypesOf(kind: Kind): Targets | undefined {
  return ((kind.item ?? kind) as Partial<ObjectTypeKind>).targets;
}

interface Limited {
  readonly of?: Targets;
}

/** An object type, stored as its key (`dcim.site`). Filters can follow it like a link. */
export function objectType<const O extends ValueOptions<string> & Limited = object>(
  options?: O,
): Typed<string, O> {
  return valueField(objectTypeKind(options?.of), options);
}

/** Several object types; none unless given. */
export function objectTypes<const O extends ValueOptions<readonly string[]> & Limited = object>(
  options?: O,
): Typed<string[], O, 'blank'> {
  const list = listKind(objectTypeKind(options?.of));
  return valueField(
    { ...list, blank: [], parse: (value) => [...new Set(list.parse(value))] },
    options,
  );
}
