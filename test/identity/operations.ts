import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  isRequiredInputField,
  isUnionType,
} from 'graphql';
import type { Plinth } from '../harness/index.ts';

export type RootField = GraphQLField<unknown, unknown>;

export async function servedSchema(plinth: Plinth): Promise<GraphQLSchema> {
  return buildClientSchema(await plinth.graphql(getIntrospectionQuery()));
}

/** What to give where an argument asks for an ID, text or an object type. */
export interface Hints {
  readonly id: number;
  readonly text: string;
  readonly type: string;
  /** Values for arguments by name, optional ones too. */
  readonly given?: object;
}

function valueFor(type: GraphQLInputType, name: string, hints: Hints): unknown {
  if (isNonNullType(type)) return valueFor(type.ofType, name, hints);
  if (isListType(type)) return [valueFor(type.ofType, name, hints)];
  if (isEnumType(type)) return type.getValues()[0]!.name;
  if (isInputObjectType(type)) {
    const fields = Object.values(type.getFields()).filter(
      (field) => isRequiredInputField(field) || field.name === 'id',
    );
    return Object.fromEntries(
      fields.map((field) => [field.name, valueFor(field.type, field.name, hints)]),
    );
  }
  const scalars: Record<string, unknown> = {
    String: /(^|_)types?$/.test(name) ? hints.type : hints.text,
    ...{
      Boolean: false,
      JSON: {},
      UUID: crypto.randomUUID(),
      Date: '2030-01-01',
      DateTime: '2030-01-01T00:00Z',
    },
  };
  return scalars[type.name] ?? hints.id;
}

/** Every value of the type, and those of what lies up to `depth` links away. */
function selectionOf(type: GraphQLNamedType, depth: number, prefix = ''): string {
  if (isLeafType(type)) return '';
  if (isUnionType(type)) {
    const members = type.getTypes().map((member, at, { length }) => {
      const brief = length > 20 && member.getFields().display;
      return `... on ${member.name} ${brief ? '{ display }' : selectionOf(member, 0, `m${at}_`)}`;
    });
    return `{ __typename ${members.join(' ')} }`;
  }
  const fields = Object.values(isObjectType(type) ? type.getFields() : {})
    .filter((field) => !field.args.some(isRequiredArgument))
    .map((field) => ({ name: field.name, target: getNamedType(field.type) }))
    .filter(({ target }) => depth > 0 || isLeafType(target))
    .map(
      ({ name, target }) =>
        `${prefix && `${prefix}${name}: `}${name} ${selectionOf(target, depth - 1)}`,
    );
  return `{ __typename ${fields.join(' ')} }`;
}

/** An operation for one root field, with its required arguments made up from the hints. */
export function operationFor(
  root: 'query' | 'mutation' | 'subscription',
  field: RootField,
  hints: Hints,
  depth: number,
) {
  const args = field.args.filter(
    (arg) => isRequiredArgument(arg) || arg.name in (hints.given ?? {}),
  );
  const listed = (write: (arg: (typeof args)[number]) => string) =>
    args.length > 0 ? `(${args.map(write)})` : '';
  const call = `${field.name}${listed(({ name }) => `${name}: $${name}`)} ${selectionOf(getNamedType(field.type), depth)}`;
  const variables = Object.fromEntries(
    args.map(({ name, type }) => [name, hints.given?.[name] ?? valueFor(type, name, hints)]),
  );
  return [
    `${root} ${listed(({ name, type }) => `$${name}: ${type}`)} { ${call} }`,
    variables,
  ] as const;
}
