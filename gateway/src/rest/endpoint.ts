import type { Call, Context } from '@plinth/kit';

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
