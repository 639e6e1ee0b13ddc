import { Card } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { PrivateKeyDialog, unlock } from './keys.tsx';

export default function UnlockPanel(): ReactNode {
  const [asking, setAsking] = useState(false);
  const [unlocked, setUnlocked] = useState(false);
  return (
    <Card>
      <div className="row">
        <span className="grow muted">
          {unlocked
            ? 'Secrets are unlocked.'
            : 'Saving a value needs your private key, once for each sign-in.'}
        </span>
        {!unlocked && (
          <Button variant="default" onClick={() => setAsking(true)}>
            Unlock secrets…
          </Button>
        )}
      </div>
      {asking && (
        <PrivateKeyDialog
          submit="Unlock"
          onKey={(key) => unlock(key).then(() => setUnlocked(true))}
          onClose={() => setAsking(false)}
        />
      )}
    </Card>
  );
}
