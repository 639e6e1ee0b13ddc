import {
  capitalised,
  Card,
  Facts,
  Failure,
  Loaded,
  me,
  pathOf,
  request,
  Time,
  useAction,
  useData,
} from '@console';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { RecentChanges } from '../records/recent-changes.tsx';
import { AccountPage } from './account-page.tsx';

type Profile = Record<
  'username' | 'first_name' | 'last_name' | 'email' | 'role' | 'last_login',
  string
> & { groups: string[] };

export default function ProfilePage(): ReactNode {
  const answer = useData<{ me: Profile }>(
    '{ me { id username first_name last_name email role groups last_login } }',
  );
  const { busy, error, run } = useAction();
  const mine = { user_name: me.username };
  const endAll = (): void =>
    run(() => request('mutation { auth_invalidate }').then(() => location.assign('/login/')));
  return (
    <AccountPage>
      <Card
        flush
        title="Profile"
        actions={
          <Button variant="default" loading={busy} onClick={endAll}>
            Sign out everywhere
          </Button>
        }
      >
        <Loaded from={answer}>
          {({ me: profile }) => (
            <Facts
              facts={[
                ['User name', profile.username],
                ['Name', `${profile.first_name} ${profile.last_name}`.trim()],
                ['Email', profile.email],
                ['Role', capitalised(profile.role)],
                ['Groups', profile.groups.join(', ')],
                ['Last sign-in', profile.last_login && <Time value={profile.last_login} />],
              ]}
            />
          )}
        </Loaded>
      </Card>
      <Failure error={error} />
      <RecentChanges limit={10} params={mine} all={pathOf('core.objectchange', undefined, mine)} />
    </AccountPage>
  );
}
