import {
  bigInteger,
  defineModel,
  link,
  type RowOf,
  text,
  textKind,
  valueField,
} from 'plinth/plugin';
import { validReference } from './validators.ts';

const ID = { required: true, min: 1 } as const;

/** Callers read and write them as fields of the order. */
export const detailFields = {
  circuit_reference: valueField<string>(textKind('text', {}, validReference), {
    required: true,
    description: 'For a new circuit: its ID, such as CIR-004217.',
  }),
  provider_id: bigInteger({
    ...ID,
    label: 'Provider',
    description: 'For a new circuit: the ID of its provider.',
  }),
  circuit_type_id: bigInteger({
    ...ID,
    label: 'Circuit type',
    description: 'For a new circuit: the ID of its type.',
  }),
  location_a_id: bigInteger({
    ...ID,
    label: 'Site A',
    description: 'For a new circuit: the ID of the site at its A end.',
  }),
  location_b_id: bigInteger({
    ...ID,
    label: 'Site B',
    description: 'For a new circuit: the ID of the site at its Z end.',
  }),
  location_a: text({
    max: 200,
    label: 'Location A',
    description: 'The A end in words; the site’s name unless given.',
  }),
  location_b: text({
    max: 200,
    label: 'Location B',
    description: 'The Z end in words; the site’s name unless given.',
  }),
};

export const DETAIL_FIELDS = Object.keys(detailFields) as (keyof typeof detailFields)[];

export const newCircuitDetail = defineModel('service_orders.newcircuitdetail', {
  name: 'new circuit detail',
  summary: 'What an order for a new circuit asks for.',
  features: ['change_logging'],
  fields: {
    order: link('service_orders.serviceorder', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      description: 'The order that it belongs to.',
    }),
    ...detailFields,
  },
  display: 'circuit_reference',
  operations: [],
  access: { governedBy: 'order' },
  changesRelateTo: 'order',
  rest: false,
});

export type Detail = RowOf<typeof newCircuitDetail>;

export type Fault = readonly [field: string, message: string];

export function detailFaults(detail: Partial<Detail>): Fault[] {
  const missing = DETAIL_FIELDS.filter((name) => detailFields[name].required && !detail[name]);
  if (missing.length > 0)
    return missing.map((name) => [name, 'An order for a new circuit needs this.']);
  return detail.location_a_id === detail.location_b_id
    ? [['location_b_id', 'The two ends must be at different sites.']]
    : [];
}
