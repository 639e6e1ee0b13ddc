import { Empty, Link, me, Page, useLocation } from '@console';
import type { ReactNode } from 'react';

const TABS = {
  profile: 'Profile',
  'api-tokens': 'API tokens',
  password: 'Password',
  preferences: 'Preferences',
  userkey: 'User key',
};

const bringIntoView = (tab: HTMLElement | null): void => tab?.scrollIntoView({ block: 'nearest' });

export function AccountPage({ children }: { children: ReactNode }): ReactNode {
  const [path] = useLocation();
  if (!me.id)
    return (
      <Page title="Your account">
        <Empty title="You are not signed in" />
      </Page>
    );
  return (
    <Page narrow title="Your account">
      <nav className="tabs" aria-label="Tabs">
        {Object.entries(TABS).map(([name, label]) => (
          <Link
            key={name}
            href={`/user/${name}/`}
            ref={path === `/user/${name}/` ? bringIntoView : undefined}
            aria-current={path === `/user/${name}/` ? 'page' : undefined}
          >
            {label}
          </Link>
        ))}
      </nav>
      <div className="stack">{children}</div>
    </Page>
  );
}
