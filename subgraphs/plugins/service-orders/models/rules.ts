import { beforeDelete, rule, type WriteHook } from 'plinth/plugin';
import { DETAIL_FIELDS, newCircuitDetail } from './detail.ts';
import { order } from './order.ts';
import { canEdit, isUnderWay } from './workflow.ts';

const onlyOpenOrdersAreEdited = rule(order, (rows, { before, changed, input, refuse }) => {
  for (const row of rows) {
    const stored = before(row);
    if (!stored) continue;
    const edited = changed(row) || DETAIL_FIELDS.some((name) => input(row)[name] !== undefined);
    if (edited && !canEdit(stored))
      refuse(row, 'status', `An order that is ${stored.status} cannot be edited.`);
    else if (changed(row, 'status'))
      refuse(row, 'status', 'Only submitting, cancelling and the job change the status.');
    if (changed(row, 'order_type'))
      refuse(row, 'order_type', 'The type of an order cannot be changed.');
  }
});

/** An undo writes a detail without its order. */
const detailsFreezeWithTheirOrder = rule(
  newCircuitDetail,
  async (rows, { before, load, refuse }) => {
    const orders = await load(
      order,
      rows.map((row) => row.order_id),
    );
    for (const row of rows) {
      const whole = orders.get(row.order_id)!;
      if (before(row) && !canEdit(whole))
        refuse(row, 'order', `An order that is ${whole.status} cannot be edited.`);
    }
  },
);

const ordersUnderWayStay = beforeDelete(order, (rows, { refuse }) => {
  for (const row of rows.filter(isUnderWay))
    refuse(row, 'status', `An order that is ${row.status} cannot be deleted.`);
});

export const orderRules: readonly WriteHook[] = [
  onlyOpenOrdersAreEdited,
  detailsFreezeWithTheirOrder,
  ordersUnderWayStay,
];
