import {
  ActionIcon,
  Burger,
  Button,
  Menu,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { IconMoon, IconSearch, IconSun, IconUserCircle } from '@tabler/icons-react';
import { Fragment, type ReactNode, useEffect, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { onWrite } from '../api/client.ts';
import { signOut } from '../api/session.ts';
import { me, queryString, settings } from '../catalog/catalog.ts';
import { features, Slots, slotsFor } from '../extension/registry.tsx';
import { here } from '../lists/url-params.ts';
import { Notices, notify } from '../ui/notices.tsx';
import { Markdown } from '../values/markdown.tsx';
import { useArrival } from './arrival.ts';
import { KeysDialog, useKeys } from './keys.tsx';
import { Palette } from './palette.tsx';
import { Routes } from './routes.tsx';
import { Sidebar } from './sidebar.tsx';

function Account({ onKeys }: { onKeys: () => void }): ReactNode {
  if (!me.id)
    return (
      <Button component="a" href={`/login/${queryString({ next: here() })}`}>
        Sign in
      </Button>
    );
  return (
    <Menu>
      <Menu.Target>
        <Button
          variant="subtle"
          color="gray"
          className="account"
          aria-label={`Account of ${me.username}`}
          leftSection={<IconUserCircle size={18} />}
        >
          {me.username}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} href="/user/profile/">
          Profile
        </Menu.Item>
        <Menu.Item component={Link} href="/user/api-tokens/">
          API tokens
        </Menu.Item>
        <Menu.Item component={Link} href="/user/preferences/">
          Preferences
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item onClick={onKeys} rightSection={<kbd>?</kbd>}>
          Keyboard shortcuts
        </Menu.Item>
        <Menu.Item component="a" href="/graphql/" target="_blank">
          GraphQL explorer
        </Menu.Item>
        <Menu.Item component="a" href="/api/docs/" target="_blank">
          REST reference
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item
          onClick={() =>
            void signOut().catch((error: Error) =>
              notify(`You are still signed in. ${error.message}`),
            )
          }
        >
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

function ThemeSwitch(): ReactNode {
  const other =
    useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark'
      ? 'light'
      : 'dark';
  const { setColorScheme } = useMantineColorScheme();
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={`Use the ${other} theme`}
      onClick={() => setColorScheme(other)}
    >
      {other === 'dark' ? <IconMoon size={17} /> : <IconSun size={17} />}
    </ActionIcon>
  );
}

function Banner({ text }: { text: string }): ReactNode {
  return (
    text && (
      <div className="banner">
        <Markdown text={text} />
      </div>
    )
  );
}

export function Shell(): ReactNode {
  const [path] = useLocation();
  const [opened, open] = useState<'palette' | 'keys'>();
  const [menuAt, setMenuAt] = useState<string>();
  useKeys(open);
  useArrival(path);
  useEffect(() => setMenuAt(undefined), [path]);
  useEffect(
    () =>
      onWrite((write) => {
        const actions = features().flatMap((feature, place) => {
          const action = feature.onWrite?.(write);
          return action ? [<Fragment key={place}>{action}</Fragment>] : [];
        });
        if (write.message) notify(write.message, actions.length > 0 ? actions : undefined);
      }),
    [],
  );
  return (
    <div className="shell" data-menu-open={menuAt === path || undefined}>
      <a href="#content" className="skip">
        Skip to the content
      </a>
      <Sidebar />
      <div className="workspace">
        <header className="topbar">
          <Burger
            size="sm"
            className="burger"
            aria-label="Menu"
            opened={menuAt === path}
            onClick={() => setMenuAt(menuAt ? undefined : path)}
          />
          <button type="button" className="search-button" onClick={() => open('palette')}>
            <IconSearch size={15} aria-hidden />
            <span className="grow">Search or jump to…</span>
            <kbd aria-hidden>/</kbd>
          </button>
          <span className="grow" />
          <Slots slots={slotsFor((feature) => feature.header)} props={{}} />
          <ThemeSwitch />
          <Account onKeys={() => open('keys')} />
        </header>
        <main id="content" tabIndex={-1}>
          <Banner text={settings.banner_top} />
          <Routes />
          <Banner text={settings.banner_bottom} />
        </main>
      </div>
      {opened === 'palette' && <Palette onClose={() => open(undefined)} />}
      {opened === 'keys' && <KeysDialog onClose={() => open(undefined)} />}
      <Notices />
    </div>
  );
}
