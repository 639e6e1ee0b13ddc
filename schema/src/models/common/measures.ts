import { sql } from 'drizzle-orm';
import { choice, type ComputedField, decimal, expression, float } from '../../declare/index.ts';
import { distanceUnits, weightUnits } from './choices.ts';

export const GRAMS = { kg: 1000, g: 1, lb: 453.592, oz: 28.3495 };
export const METRES = { km: 1000, m: 1, cm: 0.01, mi: 1609.344, ft: 0.3048, in: 0.0254 };

/** An amount in one base unit, so that objects measured in different units sort together. */
export function normalised(
  amount: string,
  unit: string,
  factors: Readonly<Record<string, number>>,
  description: string,
): ComputedField {
  const cases = Object.entries(factors).map(([name, factor]) => `when '${name}' then ${factor}`);
  return expression(
    float(),
    (row) =>
      sql`(${row}.${sql.identifier(amount)} * case ${row}.${sql.identifier(unit)} ${sql.raw(cases.join(' '))} end)::float8`,
    { rest: false, description },
  );
}

export const weightFields = {
  weight: decimal({
    unit: 'weight_unit',
    digits: [8, 2],
    description: 'How much it weighs, in `weight_unit`.',
  }),
  weight_unit: choice(weightUnits, { description: 'The unit of its weights.' }),
  _abs_weight: normalised('weight', 'weight_unit', GRAMS, 'Its weight in grams.'),
};

export const distanceFields = {
  distance: decimal({
    unit: 'distance_unit',
    digits: [8, 2],
    description: 'How far it reaches, in `distance_unit`.',
  }),
  distance_unit: choice(distanceUnits, { description: 'The unit of `distance`.' }),
  _abs_distance: normalised('distance', 'distance_unit', METRES, 'Its distance in metres.'),
};
