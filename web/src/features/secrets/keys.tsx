import { type Data, Dialog, Link, me, request, useData } from '@console';
import { FileButton, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';

export interface UserKey {
  readonly id: string;
  readonly public_key: string;
  readonly is_active: boolean;
}

export function useOwnKey(): Data<{ keys: UserKey[] }> {
  return useData(
    'query ($params: JSON) { keys: user_key_list(params: $params) { id public_key is_active } }',
    { params: { user_id: me.id } },
  );
}

/** The server keeps the session key in a cookie, so the console never holds it. */
export function unlock(key: string): Promise<unknown> {
  return request(
    'mutation ($key: String!) { session_key_issue(private_key: $key, preserve_key: true) }',
    { key },
  );
}

interface PrivateKeyDialogProps {
  readonly submit: string;
  readonly onKey: (key: string) => Promise<unknown>;
  readonly onClose: () => void;
}

export function PrivateKeyDialog({ submit, onKey, onClose }: PrivateKeyDialogProps): ReactNode {
  const [key, setKey] = useState('');
  return (
    <Dialog
      title="Your private key"
      submit={submit}
      disabled={!key.trim()}
      onSubmit={() => onKey(key)}
      onClose={onClose}
    >
      <Textarea
        data-autofocus
        label="Private key"
        description="It is used for this one request, and never stored."
        rows={7}
        spellCheck={false}
        autoComplete="off"
        classNames={{ input: 'mono' }}
        value={key}
        onChange={(event) => setKey(event.currentTarget.value)}
      />
      <div className="row">
        <FileButton onChange={(file) => void file?.text().then(setKey)}>
          {(props) => (
            <button {...props} type="button" className="quiet">
              Read it from a file
            </button>
          )}
        </FileButton>
        <span className="grow" />
        <Link href="/user/userkey/" className="quiet">
          I have no key
        </Link>
      </div>
    </Dialog>
  );
}
