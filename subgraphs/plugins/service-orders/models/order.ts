import {
  bigInteger,
  boolean,
  choice,
  type ComputedField,
  date,
  dateTime,
  defineModel,
  derived,
  link,
  provided,
  type RowOf,
  standardFeatures,
  text,
  textKind,
  uuid,
  valueField,
} from 'plinth/plugin';
import { orderStatuses, orderTypes } from './choices.ts';
import { detailFields } from './detail.ts';
import { orderFilters } from './filters.ts';
import { validBandwidth } from './validators.ts';
import { canCancel, canSubmit, isOverdue } from './workflow.ts';

const fromDetail = Object.fromEntries(
  Object.entries(detailFields).map(([name, { kind, label, description }]) => {
    const optional = valueField(kind, { nullable: true });
    return [name, provided(optional, { input: optional, label, description })];
  }),
) as Record<keyof typeof detailFields, ComputedField>;

export const order = defineModel('service_orders.serviceorder', {
  name: 'service order',
  summary: 'A request for a new circuit or an upgrade, which a job carries out.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 100, searchWeight: 100 }),
    order_type: choice(orderTypes, {
      required: true,
      description: 'What it asks for. It cannot be changed later.',
    }),
    status: choice(orderStatuses, { default: 'draft', readOnly: true, index: true }),
    bandwidth: valueField<string>(textKind('text', { max: 20 }, validBandwidth), {
      required: true,
      description: 'A number and K, M or G, such as 2.5G.',
    }),
    circuit_id: bigInteger({
      min: 1,
      label: 'Circuit ID',
      description: 'The circuit to upgrade, or the one that was made.',
    }),
    circuit_display: provided(text({ nullable: true }), {
      label: 'Circuit',
      description: 'The name of the circuit, while it exists.',
    }),
    ...fromDetail,
    due_date: date({ description: 'When it should be done.' }),
    is_overdue: derived(boolean(), {
      uses: ['due_date', 'status'],
      value: isOverdue,
      label: 'Overdue',
      description: 'Whether it is still open after its due date.',
    }),
    can_submit: derived(boolean(), {
      uses: ['status'],
      value: canSubmit,
      description: 'Whether its status lets it be submitted.',
    }),
    can_cancel: derived(boolean(), {
      uses: ['status'],
      value: canCancel,
      description: 'Whether its status lets it be cancelled.',
    }),
    submitted_at: dateTime({ readOnly: true, description: 'When it was last submitted.' }),
    submitted_by: link('users.user', {
      readOnly: true,
      onDelete: 'clear',
      description: 'In whose name it is carried out.',
    }),
    completed_at: dateTime({ readOnly: true, description: 'When it was carried out.' }),
    error: text({ readOnly: true, description: 'Why it failed.' }),
    claimed_by: uuid({
      readOnly: true,
      hidden: true,
      description: 'The job that is provisioning it.',
    }),
  },
  ordering: ['-created'],
  filters: orderFilters,
  brief: ['name', 'order_type', 'status'],
  clone: ['order_type', 'bandwidth'],
  listColumns: [
    'name',
    'order_type',
    'status',
    'bandwidth',
    'circuit_display',
    'due_date',
    'is_overdue',
  ],
  rest: { path: '/api/plugins/service-orders/orders/' },
});

export type Order = RowOf<typeof order>;
