import fc from 'fast-check';
import { expect, it } from 'vitest';
import { unionOf, without } from './spans.ts';

const span = fc
  .tuple(fc.bigInt(0n, 60n), fc.bigInt(0n, 8n))
  .map(([first, more]) => ({ first, last: first + more }));

it('joins spans in any order into what is not left without them', () => {
  const whole = { first: 0n, last: 99n };
  fc.assert(
    fc.property(fc.array(span), (spans) => {
      expect(unionOf(spans)).toEqual(without(whole, without(whole, spans)));
    }),
    { seed: 12, numRuns: 500 },
  );
});
