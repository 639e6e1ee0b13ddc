import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { useOwnKey } from '../secrets/keys.tsx';
import UnlockPanel from '../secrets/unlock-panel.tsx';

/** Storing secrets takes a session key, which only a user with an active key can get. */
export function SecretsGate(): ReactNode {
  const { data } = useOwnKey();
  if (!data) return null;
  return data.keys[0]?.is_active ? (
    <UnlockPanel />
  ) : (
    <Redirect replace to="/user/userkey/?needed=1" />
  );
}
