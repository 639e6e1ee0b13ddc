import {
  Card,
  LinkButton,
  Loaded,
  me,
  navigate,
  ObjectForm,
  Page,
  type Row,
  useType,
  useUrlParams,
} from '@console';
import { Button, CopyButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';

const FIELDS = ['description', 'expires', 'allowed_ips', 'write_enabled'];

function Issued({ token, back }: { token: Row; back: string }): ReactNode {
  const value = `nbt_${String(token.key)}.${String(token.token)}`;
  return (
    <Card title="Copy the token now. It is not shown again.">
      <div className="stack">
        <pre className="code select-all">{value}</pre>
        <p className="muted">
          Send it in the header <span className="mono">Authorization: Bearer …</span>
        </p>
        <div className="row">
          <CopyButton value={value}>
            {({ copied, copy }) => <Button onClick={copy}>{copied ? 'Copied' : 'Copy'}</Button>}
          </CopyButton>
          <LinkButton href={back}>Done</LinkButton>
        </div>
      </div>
    </Card>
  );
}

export default function NewTokenPage(): ReactNode {
  const [{ return_url, user }] = useUrlParams();
  const [token, setToken] = useState<Row>();
  const own = String(return_url).startsWith('/user/');
  const back = own ? '/user/api-tokens/' : '/users/tokens/';
  return (
    <Page narrow title="New API token">
      <Loaded from={useType('users.token')}>
        {(type) =>
          token ? (
            <Issued token={token} back={back} />
          ) : (
            <ObjectForm
              type={type}
              only={own ? FIELDS : ['user', ...FIELDS]}
              preset={{ user: user ?? me.id ?? '' }}
              select="key token"
              onSaved={([row]) => setToken(row)}
              onCancel={() => navigate(back)}
            />
          )
        }
      </Loaded>
    </Page>
  );
}
