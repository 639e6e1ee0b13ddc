import { boolean, choice, integer, smallInteger } from '../../declare/index.ts';
import { GRAMS, normalised, weightFields } from '../common/measures.ts';
import { rackDimensionUnits, rackWidths } from './rack-choices.ts';

/** The measurements that a rack has, or takes from its type. */
export const rackDimensions = {
  width: choice(rackWidths, { default: 19, description: 'The distance between its rails.' }),
  u_height: smallInteger({
    default: 42,
    min: 1,
    max: 100,
    label: 'Height (U)',
    description: 'How many units it has.',
  }),
  starting_unit: smallInteger({ default: 1, min: 1, description: 'The number of its first unit.' }),
  desc_units: boolean({
    label: 'Descending units',
    description: 'Whether units are numbered from the top down.',
  }),
  outer_width: smallInteger({
    unit: 'outer_unit',
    description: 'Its width outside, in `outer_unit`.',
  }),
  outer_height: smallInteger({
    unit: 'outer_unit',
    description: 'Its height outside, in `outer_unit`.',
  }),
  outer_depth: smallInteger({
    unit: 'outer_unit',
    description: 'Its depth outside, in `outer_unit`.',
  }),
  outer_unit: choice(rackDimensionUnits, { description: 'The unit of its outer measurements.' }),
  mounting_depth: smallInteger({
    unit: 'mm',
    description: 'The depth of the deepest device that fits, in millimetres.',
  }),
  ...weightFields,
  max_weight: integer({
    unit: 'weight_unit',
    description: 'The most that it can carry, in `weight_unit`.',
  }),
  _abs_max_weight: normalised(
    'max_weight',
    'weight_unit',
    GRAMS,
    'The most that it can carry, in grams.',
  ),
};
