import { inputFieldsOf, type Problem } from '@plinth/kit';
import {
  idKind,
  InvalidValue,
  isObject,
  type Kind,
  type Model,
  parseString,
  quoted,
} from '@plinth/schema';
import { Form } from './form.ts';
import { restName } from './shape.ts';

type Input = Record<string, unknown>;

/** A key that a body may hold, and how its value becomes one that GraphQL's types accept. */
export interface BodyField {
  readonly name: string;
  readonly kind?: Kind;
  readonly many: boolean;
  readonly required: boolean;
  readonly description: string;
}

const known = new WeakMap<Model, ReadonlyMap<string, BodyField>>();

/** By REST's names. A link's `_id` is no key of a body, as in NetBox. */
export function bodyFieldsOf(model: Model): ReadonlyMap<string, BodyField> {
  let fields = known.get(model);
  if (!fields) {
    const entries = inputFieldsOf(model).flatMap(({ name, type, description }) => {
      const field = model.fields.get(name);
      if (name === 'id' || (!field && model.columns.has(name))) return [];
      // A column that REST does not show, such as `is_superuser`, it does not write either.
      if (field?.role === 'value' && field.rest === false) return [];
      if (model.rest?.ignored?.includes(name)) return [];
      const value = field?.role === 'computed' ? field.input : field;
      const kind = value?.role === 'value' ? value.kind : undefined;
      const required = !!value && 'required' in value && !!value.required;
      const entry = { name, kind, many: type.startsWith('['), required, description };
      return [[restName(model, name), entry] as const];
    });
    known.set(model, (fields = new Map(entries)));
  }
  return fields;
}

/** Makes up for JSON's looser types alone. The write pipeline judges the value. */
function coerceOne(kind: Kind | undefined, value: unknown): unknown {
  if (!kind || kind.scalar === 'JSON') return value;
  if (kind.name === 'credential') return kind.parse(value);
  if (kind.scalar === 'String') return parseString(value);
  return value === '' ? null : kind.parse(value);
}

function coerce({ name, kind, many }: BodyField, value: unknown): unknown {
  // An answer shows the lack of an image as null, so a body may too.
  if (value === null) return kind?.name === 'image' ? '' : null;
  if (name === 'changelog_message') return parseString(value);
  if (!many) return coerceOne(kind, value);
  if (!Array.isArray(value)) throw new InvalidValue(`Expected a list, got ${quoted(value)}.`);
  return value.map((entry: unknown) => {
    const item = entry === null ? null : coerceOne(kind?.item, entry);
    if (item === null) throw new InvalidValue('A list cannot hold an empty item.');
    return item;
  });
}

/** A link that is answered as its target's handle is written so too. */
function withHandles(model: Model, name: string, value: unknown): unknown {
  const handle = model.rest?.byHandle?.includes(name) && model.relations.get(name)?.target.handle;
  if (!handle) return value;
  const named = (one: unknown): unknown => (typeof one === 'string' ? { [handle]: one } : one);
  return Array.isArray(value) ? value.map(named) : named(value);
}

export interface InputOptions {
  /** Each item must name its object. */
  readonly withId?: boolean;
  /** Each item must hold every required field, as in a PUT. */
  readonly whole?: boolean;
  /** Nothing but the ID and the change log's message is read. */
  readonly bare?: boolean;
}

function inputOf(
  model: Model,
  given: unknown,
  { withId, whole, bare }: InputOptions,
  complain: (field: string | undefined, message: string) => void,
): Input {
  const fields = bodyFieldsOf(model);
  const body = given instanceof Form ? given.asBody(fields) : given;
  const input: Input = {};
  if (!isObject(body)) {
    complain(
      undefined,
      `Expected a JSON object, got ${Array.isArray(body) ? 'a list' : 'a plain value'}.`,
    );
    return input;
  }
  const take = (key: string, name: string, read: () => unknown): void => {
    try {
      input[name] = read();
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      complain(key, error.message);
    }
  };
  if (withId && body.id === undefined)
    complain('id', `Each item needs the ID of its ${model.name}.`);
  else if (withId) take('id', 'id', () => idKind.parse(body.id));
  for (const [key, field] of fields) {
    if (bare && key !== 'changelog_message') continue;
    if (body[key] !== undefined)
      take(key, field.name, () => withHandles(model, field.name, coerce(field, body[key])));
    else if (whole && field.required) complain(key, 'This field is required.');
    else if (whole && model.rest?.emptiedByPut?.includes(field.name)) input[field.name] = null;
  }
  return input;
}

/** The items of a body as a mutation's input. Unknown and read-only keys are passed over. */
export function inputsOf(
  model: Model,
  items: readonly unknown[],
  options: InputOptions = {},
): { inputs: Input[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const inputs = items.map((item, index) =>
    inputOf(model, item, options, (field, message) => problems.push({ index, field, message })),
  );
  return { inputs, problems };
}
