import { cableProfiles } from '../index.ts';
import { expect, it } from 'vitest';
import { farPin, positionsOf, profileOf } from './cable-profiles.ts';

it.each(cableProfiles.options.map(({ value }) => value))(
  '%s leads each strand back to where it began',
  (name) => {
    const profile = profileOf(name)!;
    for (let connector = 1; connector <= profile.A.connectors; connector += 1) {
      for (const position of positionsOf(profile.A)) {
        const far = farPin(profile, 'A', { connector, position });
        expect(far.connector).toBeLessThanOrEqual(profile.B.connectors);
        expect(farPin(profile, 'B', far)).toEqual({ connector, position });
      }
    }
  },
);

it('shuffles pairs between two connectors, and single strands between four', () => {
  const pin = { connector: 1, position: 3 };
  expect(farPin(profileOf('trunk-2c4p-shuffle')!, 'A', pin)).toEqual({ connector: 2, position: 1 });
  expect(farPin(profileOf('trunk-4c4p-shuffle')!, 'A', pin)).toEqual({ connector: 3, position: 1 });
  expect(farPin(profileOf('breakout-2c4p-8c1p-shuffle')!, 'A', pin)).toEqual({
    connector: 5,
    position: 1,
  });
});
