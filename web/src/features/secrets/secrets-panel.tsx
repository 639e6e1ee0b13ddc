import {
  ApiError,
  Card,
  Failure,
  type Named,
  notify,
  ObjectLink,
  type ObjectProps,
  request,
  useAction,
  useData,
} from '@console';
import { type ReactNode, useState } from 'react';
import { PrivateKeyDialog, unlock } from './keys.tsx';

type Secret = Named & { name: string; role: Named | null };

async function plaintextOf(id: string): Promise<string | null> {
  try {
    return (
      await request<{ secret: { plaintext: string | null } }>(
        'query ($id: ID!) { secret(id: $id) { plaintext } }',
        { id },
      )
    ).secret.plaintext;
  } catch (error) {
    // A session key that was replaced is as good as none.
    if (error instanceof ApiError && error.code === 'BAD_USER_INPUT') return null;
    throw error;
  }
}

function SecretLine({ secret }: { secret: Secret }): ReactNode {
  const [value, setValue] = useState<string | null>(null);
  const [asking, setAsking] = useState(false);
  const { error, run } = useAction();
  const reveal = async (): Promise<void> => {
    const plaintext = await plaintextOf(secret.id);
    setValue(plaintext);
    setAsking(plaintext === null);
  };
  const copy = async (): Promise<void> => {
    if (!isSecureContext)
      throw new Error('Browsers copy only over HTTPS. Select the value instead.');
    await navigator.clipboard.writeText(value!);
    notify('Copied');
  };
  return (
    <div className="row">
      <ObjectLink type="secrets.secret" object={secret}>
        {[secret.role?.display, secret.name].filter(Boolean).join(' · ') || secret.display}
      </ObjectLink>
      <pre className="code" style={{ flex: 1 }}>
        {value ?? '••••••••'}
      </pre>
      {value !== null && (
        <button type="button" className="quiet" onClick={() => run(copy)}>
          Copy
        </button>
      )}
      <button
        type="button"
        className="quiet"
        onClick={() => (value === null ? run(reveal) : setValue(null))}
      >
        {value === null ? 'Unlock' : 'Lock'}
      </button>
      <Failure error={error} />
      {asking && (
        <PrivateKeyDialog
          submit="Unlock"
          onKey={(key) => unlock(key).then(reveal)}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}

export default function SecretsPanel({ type, object }: ObjectProps): ReactNode {
  const params =
    type.key === 'secrets.secret'
      ? { id: object.id }
      : { assigned_object_type: type.key, assigned_object_id: object.id };
  const { data } = useData<{ secrets: Secret[] }>(
    'query ($params: JSON) { secrets: secret_list(params: $params) { id display name role { id display } } }',
    { params },
  );
  if (!data?.secrets.length) return null;
  return (
    <Card flush title="Secrets">
      <div className="lines">
        {data.secrets.map((secret) => (
          <SecretLine key={secret.id} secret={secret} />
        ))}
      </div>
    </Card>
  );
}
