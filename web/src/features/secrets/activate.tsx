import { mutate, type ObjectProps } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { PrivateKeyDialog } from './keys.tsx';

const ACTIVATE =
  'mutation ($id: ID!, $key: String!) { user_key_activate(ids: [$id], private_key: $key) }';

export default function Activate({ type, object, may }: ObjectProps): ReactNode {
  const [asking, setAsking] = useState(false);
  if (object.is_active || !may('change')) return null;
  return (
    <>
      <Button variant="default" onClick={() => setAsking(true)}>
        Activate…
      </Button>
      {asking && (
        <PrivateKeyDialog
          submit="Activate"
          onKey={(key) =>
            mutate(
              ACTIVATE,
              { id: object.id, key },
              { type: type.key, message: 'The key is active' },
            )
          }
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
