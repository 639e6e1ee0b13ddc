import { FormPage, Loaded, useType } from '@console';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { useOwnKey } from './keys.tsx';

export default function NewSecretPage(): ReactNode {
  const type = useType('secrets.secret');
  return (
    <Loaded from={useOwnKey()}>
      {({ keys }) =>
        keys[0]?.is_active ? (
          <Loaded from={type}>{(details) => <FormPage type={details} />}</Loaded>
        ) : (
          <Redirect replace to="/user/userkey/?needed=1" />
        )
      }
    </Loaded>
  );
}
