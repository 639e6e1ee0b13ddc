import { ActionButton, can, type ListProps, mutate } from '@console';
import type { ReactNode } from 'react';

const add = (): Promise<unknown> =>
  mutate(
    'mutation { certificate_authority_add_common { id } }',
    {},
    { message: 'The common authorities are listed' },
  );

export default function AddCommon({ type }: ListProps): ReactNode {
  return can('add', type.key) && <ActionButton work={add}>Add common authorities</ActionButton>;
}
