import {
  Card,
  ChoiceBadge,
  Failure,
  findType,
  Loaded,
  notify,
  request,
  saveObjects,
  useAction,
  useUrlParams,
} from '@console';
import { Button, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { AccountPage } from '../account/account-page.tsx';
import { useOwnKey, type UserKey } from './keys.tsx';

type Pair = { public_key: string; private_key?: string };

function PrivateKey({ text }: { text: string }): ReactNode {
  return (
    <>
      <Textarea
        label="Private key"
        description="Keep it somewhere safe now. Plinth has no copy."
        readOnly
        rows={6}
        classNames={{ input: 'mono' }}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <div>
        <Button
          variant="default"
          component="a"
          download="plinth-private-key.pem"
          href={`data:application/x-pem-file,${encodeURIComponent(text)}`}
        >
          Download the private key
        </Button>
      </div>
    </>
  );
}

function KeyForm({ existing }: { existing?: UserKey }): ReactNode {
  const [{ public_key, private_key }, setPair] = useState<Pair>({ public_key: '' });
  const { busy, error, run } = useAction();
  const generate = (): void =>
    run(async () =>
      setPair(
        (await request<{ pair: Pair }>('{ pair: rsa_key_pair { public_key private_key } }')).pair,
      ),
    );
  const save = (): void =>
    run(() =>
      saveObjects(findType('secrets.userkey')!, existing ? 'update' : 'create', [
        { id: existing?.id, public_key },
      ]),
    );
  const privateKey = private_key && <PrivateKey text={private_key} />;
  if (privateKey && public_key.trim() === existing?.public_key.trim())
    return (
      <Card title="Before you leave">
        <div className="stack">{privateKey}</div>
      </Card>
    );
  return (
    <Card title={existing ? 'Replace it' : 'Add your key'}>
      <div className="stack">
        <p className="muted">
          {existing
            ? 'A new key has to be activated again.'
            : 'Secrets are encrypted so that only holders of an RSA key can read them. Paste your public key, or generate a pair.'}
        </p>
        <Textarea
          label="Public key"
          rows={6}
          spellCheck={false}
          classNames={{ input: 'mono' }}
          value={public_key}
          onChange={(event) => setPair({ public_key: event.currentTarget.value })}
        />
        {privateKey}
        <Failure error={error} />
        <div className="row end">
          <Button variant="default" disabled={busy} onClick={generate}>
            Generate a pair
          </Button>
          <Button
            disabled={
              busy || !public_key.trim() || public_key.trim() === existing?.public_key.trim()
            }
            onClick={save}
          >
            Save the public key
          </Button>
        </div>
      </div>
    </Card>
  );
}

function Current({ public_key, is_active }: UserKey): ReactNode {
  const lock = (): Promise<void> =>
    request('mutation { session_key_end }').then(
      () => notify('Secrets are locked.'),
      (error: Error) => notify(error.message),
    );
  const state = is_active
    ? { label: 'Active', color: 'green' }
    : { label: 'Waiting to be activated', color: 'yellow' };
  return (
    <Card
      title="Your key"
      actions={
        <>
          <ChoiceBadge {...state} />
          {is_active && (
            <Button variant="default" onClick={() => void lock()}>
              Lock secrets
            </Button>
          )}
        </>
      }
    >
      <div className="stack">
        {!is_active && (
          <p>Ask someone who has an active key to activate yours, under Secrets → User keys.</p>
        )}
        <pre className="code">{public_key}</pre>
      </div>
    </Card>
  );
}

export default function UserKeyPage(): ReactNode {
  const [{ needed }] = useUrlParams();
  return (
    <AccountPage>
      <Loaded from={useOwnKey()}>
        {({ keys: [key] }) => (
          <>
            {needed && !key?.is_active && (
              <p className="remark" role="status">
                To add a secret you need an active user key.
              </p>
            )}
            {key && <Current {...key} />}
            <KeyForm existing={key} />
          </>
        )}
      </Loaded>
    </AccountPage>
  );
}
