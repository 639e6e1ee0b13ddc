import type { Call, Context } from '@plinth/kit';
import { askedShape } from './asked-shape.ts';
import { briefShape } from './shape.ts';

export { Answer, type Call, type Endpoint, type Method } from '@plinth/kit';

export function graphqlFor(context: Context): Call['graphql'] {
  return async <T>(operation: string, variables?: Record<string, unknown>) => {
    // To graphql-js an undefined variable is a null, which would override an argument's default.
    const given = Object.entries(variables ?? {}).filter(([, value]) => value !== undefined);
    const { data, errors } = await context.runtime.execute(
      context,
      operation,
      Object.fromEntries(given),
    );
    if (errors?.[0]) throw errors[0];
    return data as T;
  };
}

export function toolsFor(
  context: Context,
  query: URLSearchParams,
): Pick<Call, 'graphql' | 'shapeOf'> {
  return {
    graphql: graphqlFor(context),
    shapeOf: (model, form) => (form ? briefShape(model) : askedShape(model, query)),
  };
}
