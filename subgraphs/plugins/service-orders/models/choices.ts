import { choices } from 'plinth/plugin';

export const orderTypes = choices('ServiceOrderKind', [
  ['new_circuit', 'New circuit'],
  ['upgrade', 'Upgrade'],
]);

export const orderStatuses = choices('ServiceOrderStatus', [
  ['draft', 'Draft', { color: 'gray' }],
  ['submitted', 'Submitted', { color: 'blue' }],
  ['provisioning', 'Provisioning', { color: 'yellow' }],
  ['completed', 'Completed', { color: 'green' }],
  ['failed', 'Failed', { color: 'red' }],
  ['cancelled', 'Cancelled', { color: 'orange' }],
]);

export type Status = (typeof orderStatuses.options)[number]['value'];
