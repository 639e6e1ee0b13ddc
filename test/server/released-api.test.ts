import { expect, it } from 'vitest';
import { breaksSinceRelease, restBreaks, restFactsOf } from '../../scripts/released-api.ts';

it('breaks nothing in the released GraphQL schema or OpenAPI document', () => {
  expect(breaksSinceRelease().slice(0, 20)).toEqual([]);
}, 180_000);

it('takes a lost parameter or a new required field for a break, and an addition for none', () => {
  const documentWith = (parameters: string[], required: string[]) =>
    restFactsOf({
      paths: { '/a/': { get: { parameters: parameters.map((name) => ({ name, in: 'query' })) } } },
      components: { schemas: { A: { type: 'object', required } } },
    });
  const released = documentWith(['q'], ['name']);
  expect(restBreaks(released, documentWith(['limit', 'q'], []))).toEqual([]);
  expect(restBreaks(released, documentWith([], ['name'])).join()).toContain('parameters/q');
  expect(restBreaks(released, documentWith(['q'], ['name', 'slug'])).join()).toContain('slug');
});
