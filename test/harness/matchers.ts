import { expect } from 'vitest';

declare module 'vitest' {
  interface Matchers<T = any> {
    /** A refusal names this field: a rejected write, a GraphQL answer or a REST answer of 400. */
    toNameField(field: string): T;
  }
}

function fieldsNamedBy(refusal: any): string[] {
  if (refusal?.status !== undefined)
    return refusal.status === 400
      ? [refusal.body].flat().flatMap((item) => Object.keys(item ?? {}))
      : [];
  const errors = refusal?.errors ?? [refusal];
  return errors
    .flatMap((error: any) => error?.extensions?.problems ?? [error?.extensions])
    .flatMap((problem: any) => problem?.field ?? []);
}

expect.extend({
  toNameField(refusal: any, field: string) {
    const named = fieldsNamedBy(refusal);
    const shown = refusal?.message ?? JSON.stringify(refusal);
    return {
      pass: named.includes(field),
      message: () =>
        `Expected the refusal ${this.isNot ? 'not ' : ''}to name ${field}. It names [${named}]: ${shown}`,
    };
  },
});
