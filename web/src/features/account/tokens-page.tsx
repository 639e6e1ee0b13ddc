import { can, Empty, me, ObjectList } from '@console';
import type { ReactNode } from 'react';
import { AccountPage } from './account-page.tsx';

const VIEW = {
  name: 'Own',
  columns: ['key', 'description', 'enabled', 'write_enabled', 'expires', 'last_used'],
};

export default function TokensPage(): ReactNode {
  return (
    <AccountPage>
      {can('view', 'users.token') ? (
        <ObjectList type="users.token" fixed={{ user_id: me.id ?? '' }} preset={{}} view={VIEW} />
      ) : (
        <Empty title="You may not have API tokens" />
      )}
    </AccountPage>
  );
}
