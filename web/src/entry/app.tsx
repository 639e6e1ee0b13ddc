import { Button, MantineProvider } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { Provider } from 'urql';
import { navigate } from 'wouter/use-browser-location';
import { clients, refresh } from '../api/client.ts';
import { type ApiError, onSignInEnded, resumeSignIn } from '../api/session.ts';
import { useStore } from '../api/store.ts';
import { loadCatalog, me } from '../catalog/catalog.ts';
import { here, localPath } from '../lists/url-params.ts';
import { Shell } from '../shell/shell.tsx';
import { theme } from '../shell/theme.ts';
import { Failure, Loading } from '../ui/states.tsx';
import { SignIn } from './sign-in.tsx';

type Stage = 'starting' | 'outside' | 'inside' | 'lapsed' | ApiError;

const atTheDoor = (): boolean => /^\/login\/?$/.test(location.pathname);

const destination = (): string =>
  atTheDoor() ? (localPath(new URLSearchParams(location.search).get('next')) ?? '/') : here();

function Stages(): ReactNode {
  const [stage, setStage] = useState<Stage>('starting');
  const enter = async (): Promise<void> => {
    const before = me.id;
    await loadCatalog();
    if (before && before !== me.id) return location.reload();
    if (atTheDoor() && !me.id) return setStage('outside');
    if (atTheDoor()) navigate(destination(), { replace: true });
    refresh();
    setStage('inside');
  };
  useEffect(() => {
    onSignInEnded(() => setStage('lapsed'));
    // Without a sign-in, a proxy may still vouch for the user, or the server may admit visitors.
    resumeSignIn()
      .then(enter)
      .catch((error: ApiError) => setStage(error.code === 'UNAUTHENTICATED' ? 'outside' : error));
  }, []);
  if (stage === 'starting') return <Loading />;
  if (typeof stage === 'object')
    return (
      <main className="entry">
        <Failure error={stage}>
          <Button variant="default" onClick={() => location.reload()}>
            Try again
          </Button>
        </Failure>
      </main>
    );
  // A page stays mounted while its user signs in again, so that a half-filled form survives.
  return (
    <>
      {stage !== 'outside' && (
        <div hidden={stage === 'lapsed'}>
          <Shell />
        </div>
      )}
      {stage !== 'inside' && <SignIn next={destination()} onDone={enter} />}
    </>
  );
}

export function App(): ReactNode {
  return (
    <MantineProvider theme={theme} defaultColorScheme="auto">
      <Provider value={useStore(clients)}>
        <Stages />
      </Provider>
    </MantineProvider>
  );
}
