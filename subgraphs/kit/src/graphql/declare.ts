import 'reflect-metadata';
import type { GraphQLFieldResolver } from 'graphql';
import {
  Arg,
  Field,
  Float,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import type { Context } from '../runtime/context.ts';
import type { Guard } from './guards.ts';
import * as scalars from './scalars.ts';

/** Builds type-graphql classes from data, by calling its decorators as functions. */

export type TypeClass = new () => object;

export interface InputSpec {
  readonly name: string;
  /** As in a schema: `[DeviceType!]!`. */
  readonly type: string;
  readonly description: string;
  readonly defaultValue?: unknown;
  readonly deprecationReason?: string;
}

export interface FieldSpec<Source = never, Args = never> extends InputSpec {
  readonly args?: readonly InputSpec[];
  readonly resolve?: GraphQLFieldResolver<Source, Context, Args>;
  /** The app whose subgraph resolves it. */
  readonly app?: string;
  readonly guard?: Guard;
}

/** What type-graphql takes for a type: a class, a scalar, an enum object or a union's symbol. */
type Declared = object | symbol;

const byName = new Map<string, Declared>([
  ...Object.entries({ String, Boolean, Int, Float, ID }),
  ...Object.values(scalars).map((scalar) => [scalar.name, scalar] as const),
]);

/** The specs of each object and root type, for binding their resolvers once the schema is built. */
export const fieldSpecs = new Map<string, readonly FieldSpec[]>();

export function isDeclared(name: string): boolean {
  return byName.has(name);
}

export function register(name: string, type: Declared): void {
  byName.set(name, type);
}

/** A generated type, for a hand-written resolver: `() => namedType('OffsetPaginationInput')`. */
export function namedType(name: string): TypeClass {
  const type = byName.get(name);
  if (!type) throw new Error(`No GraphQL type is named ${name}.`);
  return type as TypeClass;
}

function decoratorArguments({ type, description, defaultValue, deprecationReason }: InputSpec) {
  const name = type.replace(/[[\]!]/g, '');
  const depth = type.lastIndexOf('[') + 1;
  const wrapped = (levels: number): unknown =>
    levels === 0 ? namedType(name) : [wrapped(levels - 1)];
  const options = { description, defaultValue, deprecationReason, nullable: !type.endsWith('!') };
  return [() => wrapped(depth) as TypeClass, options] as const;
}

type FieldDecorator = (...given: ReturnType<typeof decoratorArguments>) => unknown;

function classWith(
  name: string,
  decorator: FieldDecorator,
  fields: readonly FieldSpec[],
): TypeClass {
  const { [name]: target } = { [name]: class {} };
  const { prototype } = target!;
  for (const field of fields) {
    field.args?.forEach((arg, index) =>
      Arg(arg.name, ...decoratorArguments(arg))(prototype, field.name, index),
    );
    (decorator(...decoratorArguments(field)) as PropertyDecorator)(prototype, field.name);
  }
  return target!;
}

export function declareObject(
  name: string,
  description: string,
  fields: readonly FieldSpec[],
): void {
  const target = classWith(name, Field, fields);
  ObjectType(name, { description, simpleResolvers: true })(target);
  register(name, target);
  fieldSpecs.set(name, fields);
}

export function declareInput(
  name: string,
  description: string,
  fields: readonly InputSpec[],
): void {
  const target = classWith(name, Field, fields);
  InputType(name, { description })(target);
  register(name, target);
}

/** A resolver class that holds these root fields. */
export function declareRoot(root: 'Query' | 'Mutation', fields: readonly FieldSpec[]): TypeClass {
  const target = classWith(`Declared${root}`, root === 'Query' ? Query : Mutation, fields);
  Resolver()(target);
  fieldSpecs.set(root, fields);
  return target;
}
