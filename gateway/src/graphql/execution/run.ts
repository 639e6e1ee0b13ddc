import type { BulkResolver, Context } from '@plinth/kit';
import {
  defaultFieldResolver,
  defaultTypeResolver,
  getArgumentValues,
  getNullableType,
  type GraphQLAbstractType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type OperationDefinitionNode,
} from 'graphql';
import type { FieldPlan, Ground, ObjectPlan } from './plan.ts';

type Answer = Record<string, unknown>;

/** Stands in an answer where a field failed, until `settle` turns it into an error and a null. */
export class Failure {
  constructor(
    readonly error: unknown,
    readonly field: FieldPlan,
  ) {}
}

export class TooManyObjects extends Error {}

/** The objects that one plan is to fill in. One that occurs many times is filled in once. */
class Level {
  readonly sources: unknown[] = [];
  readonly answers: Answer[] = [];
  /** How many times each occurs in the whole answer. */
  readonly weights: number[] = [];
  private readonly places = new Map<unknown, number>();

  constructor(readonly plan: ObjectPlan) {}

  add(source: unknown, weight: number): Answer {
    const place = this.places.get(source);
    if (place !== undefined) {
      this.weights[place]! += weight;
      return this.answers[place]!;
    }
    const answer = { ...this.plan.blank };
    this.places.set(source, this.sources.length);
    this.sources.push(source);
    this.answers.push(answer);
    this.weights.push(weight);
    return answer;
  }
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as PromiseLike<unknown>).then === 'function';

type Complete = (value: unknown, weight: number) => unknown;

/**
 * Executes breadth first: each field is resolved for all objects of its level in one loop, so the
 * cost of arguments, types and `info` is paid per field, not per value. Resolvers therefore get an
 * `info.path` that holds their own key alone.
 */
export class Run {
  /** Whether the answer holds a `Failure`. */
  failed = false;
  readonly levels: Level[] = [];

  constructor(
    private readonly ground: Ground,
    private readonly operation: OperationDefinitionNode,
    private readonly context: Context,
    private objectsLeft: number,
  ) {}

  async root(plan: ObjectPlan, source?: unknown): Promise<Answer> {
    const level = new Level(plan);
    const answer = level.add(source, 1);
    await this.fill(level);
    return answer;
  }

  private fail(error: unknown, field: FieldPlan): Failure {
    this.failed = true;
    return new Failure(error, field);
  }

  private fill(level: Level): Promise<unknown> | undefined {
    this.levels.push(level);
    const waiting = level.plan.fields.flatMap((field) => this.resolve(level, field) ?? []);
    return waiting.length > 0 ? Promise.all(waiting) : undefined;
  }

  private resolve(level: Level, field: FieldPlan): Promise<unknown> | undefined {
    const { definition, nodes, key } = field;
    const { schema, fragments, variables } = this.ground;
    const info: GraphQLResolveInfo = {
      fieldName: definition.name,
      fieldNodes: nodes,
      returnType: definition.type,
      parentType: level.plan.type,
      path: { prev: undefined, key, typename: level.plan.type.name },
      schema,
      fragments,
      rootValue: undefined,
      operation: this.operation,
      variableValues: variables,
    };
    const finish = (values: unknown[]): Promise<unknown> | undefined =>
      values.some(isThenable)
        ? this.awaited(values, field).then(() => this.complete(level, field, info, values))
        : this.complete(level, field, info, values);
    const failAll = (error: unknown): unknown[] => level.sources.map(() => this.fail(error, field));
    let values: unknown[] | Promise<unknown[]>;
    try {
      values = this.valuesOf(level, field, info);
    } catch (error) {
      values = failAll(error);
    }
    return Array.isArray(values) ? finish(values) : values.catch(failAll).then(finish);
  }

  private valuesOf(
    { sources }: Level,
    field: FieldPlan,
    info: GraphQLResolveInfo,
  ): unknown[] | Promise<unknown[]> {
    const { definition, nodes } = field;
    const resolve: BulkResolver<unknown, unknown> = definition.resolve ?? defaultFieldResolver;
    const args = getArgumentValues(definition, nodes[0]!, this.ground.variables);
    if (resolve.all) return resolve.all(sources, args, this.context, info);
    return sources.map((source) => {
      try {
        return resolve(source, args, this.context, info);
      } catch (error) {
        return this.fail(error, field);
      }
    });
  }

  /** Replaces the promises among the values with their outcomes. */
  private awaited(values: unknown[], field: FieldPlan): Promise<void> {
    return new Promise((done) => {
      let open = 0;
      values.forEach((value, index) => {
        if (!isThenable(value)) return;
        const put = (outcome: unknown): void => {
          values[index] = outcome;
          if ((open -= 1) === 0) done();
        };
        open += 1;
        value.then(put, (error) => put(this.fail(error, field)));
      });
    });
  }

  private complete(
    level: Level,
    field: FieldPlan,
    info: GraphQLResolveInfo,
    values: unknown[],
  ): Promise<unknown> | undefined {
    const unfinished = isListType(getNullableType(field.definition.type))
      ? values.filter((list): list is unknown[] => Array.isArray(list) && list.some(isThenable))
      : [];
    if (unfinished.length > 0) {
      const waiting = unfinished.map((list) => this.awaited(list, field));
      return Promise.all(waiting).then(() => this.complete(level, field, info, values));
    }
    const below = new Map<GraphQLObjectType, Level>();
    const complete = this.completer(field.definition.type, field, info, below);
    const { answers, weights } = level;
    for (let index = 0; index < values.length; index += 1)
      answers[index]![field.key] = complete(values[index], weights[index]!);
    if (below.size === 0) return undefined;
    if (this.objectsLeft < 0) return Promise.reject(new TooManyObjects());
    const waiting = [...below.values()].flatMap((next) => this.fill(next) ?? []);
    return waiting.length > 0 ? Promise.all(waiting) : undefined;
  }

  private completer(
    declared: GraphQLOutputType,
    field: FieldPlan,
    info: GraphQLResolveInfo,
    below: Map<GraphQLObjectType, Level>,
  ): Complete {
    const required = isNonNullType(declared);
    const type = required ? declared.ofType : declared;
    let convert: Complete;
    if (isLeafType(type)) convert = (value) => type.serialize(value);
    else if (isListType(type)) {
      const item = this.completer(type.ofType, field, info, below);
      convert = (list, weight) => (list as unknown[]).map((one) => item(one, weight));
    } else {
      const fixed = isObjectType(type) ? type : undefined;
      convert = (source, weight) => {
        const actual = fixed ?? this.typeOf(type as GraphQLAbstractType, source, info);
        let level = below.get(actual);
        if (!level) below.set(actual, (level = new Level(field.planFor(actual))));
        this.objectsLeft -= weight;
        return level.add(source, weight);
      };
    }
    return (value, weight) => {
      if (value === null || value === undefined) {
        if (!required) return null;
        return this.fail(
          new Error(`${info.parentType.name}.${info.fieldName} must not be null.`),
          field,
        );
      }
      if (typeof value === 'object') {
        if (value instanceof Failure) return value;
        if (value instanceof Error) return this.fail(value, field);
      }
      try {
        return convert(value, weight);
      } catch (error) {
        return this.fail(error, field);
      }
    };
  }

  private typeOf(
    type: GraphQLAbstractType,
    source: unknown,
    info: GraphQLResolveInfo,
  ): GraphQLObjectType {
    const name = (type.resolveType ?? defaultTypeResolver)(source, this.context, info, type);
    const actual = typeof name === 'string' ? this.ground.schema.getType(name) : undefined;
    if (isObjectType(actual) && this.ground.schema.isSubType(type, actual)) return actual;
    throw new Error(
      `${info.parentType.name}.${info.fieldName} gave an object that is no ${type.name}.`,
    );
  }
}
