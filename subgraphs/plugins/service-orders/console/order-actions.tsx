import { ActionButton, mutate, type ObjectProps } from '@console';
import type { ReactNode } from 'react';

export default function OrderActions({ object, may }: ObjectProps): ReactNode {
  if (!may('change')) return null;
  const run = (action: string, done: string) => () =>
    mutate(
      `mutation ($id: ID!) { service_order_${action}(id: $id) { id } }`,
      { id: object.id },
      { message: `${done} ${object.display}` },
    );
  return (
    <>
      {!!object.can_submit && <ActionButton work={run('submit', 'Submitted')}>Submit</ActionButton>}
      {!!object.can_cancel && (
        <ActionButton work={run('cancel', 'Cancelled')}>Cancel order</ActionButton>
      )}
    </>
  );
}
