import { Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { Link } from 'wouter';
import { warmType } from '../catalog/details.ts';
import type { DetailTab } from './tabs.ts';

/** Tabs from this `order` on are about the object's past, and keep their place at the far end. */
const PINNED = 900;

interface TabBarProps {
  readonly base: string;
  readonly tabs: readonly DetailTab[];
  readonly current?: string;
}

export function Count({ count }: Pick<DetailTab, 'count'>): ReactNode {
  return !!count && <span className="count">{count.toLocaleString('en')}</span>;
}

/** One row of tabs. Those that do not fit are in a menu; on a phone the row scrolls instead. */
export function TabBar({ base, tabs, current = '' }: TabBarProps): ReactNode {
  const row = useRef<HTMLDivElement>(null);
  const [fitting, setFitting] = useState(Infinity);
  const pinned = tabs.filter(({ feature }) => (feature?.order ?? 0) >= PINNED);
  const flowing: DetailTab[] = [
    { name: '', label: 'Overview' },
    ...tabs.filter((tab) => !pinned.includes(tab)),
  ];
  const shape = flowing.map(({ name, count }) => `${name} ${count}`).join();
  useLayoutEffect(() => {
    const measure = (): void => {
      const links = [...row.current!.children] as HTMLElement[];
      setFitting(links.filter(({ offsetTop }) => offsetTop === links[0]!.offsetTop).length);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(row.current!);
    measure();
    const bar = row.current!.parentElement!;
    const active = bar.querySelector<HTMLElement>('[aria-current]');
    if (active) bar.scrollLeft = active.offsetLeft - (bar.clientWidth - active.clientWidth) / 2;
    return () => observer.disconnect();
  }, [shape, current]);
  const spilled = flowing.slice(fitting);
  const chosen = spilled.find(({ name }) => name === current);
  const hrefOf = ({ name }: DetailTab): string => (name ? `${base}${name}/` : base);
  const link = (tab: DetailTab): ReactNode => (
    <Link
      key={tab.name}
      href={hrefOf(tab)}
      className={spilled.includes(tab) ? 'spilled' : undefined}
      aria-current={tab.name === current ? 'page' : undefined}
      onPointerEnter={() => warmType(tab.way?.target)}
    >
      {tab.label}
      <Count count={tab.count} />
    </Link>
  );
  return (
    <nav className="tabs" aria-label="Tabs">
      <div ref={row} className="tab-row">
        {flowing.map(link)}
      </div>
      {spilled.length > 0 && (
        <Menu>
          <Menu.Target>
            <button type="button" aria-current={chosen && 'page'}>
              {chosen?.label ?? `${spilled.length} more`}
              <IconChevronDown size={13} aria-hidden />
            </button>
          </Menu.Target>
          <Menu.Dropdown>
            {spilled.map((tab) => (
              <Menu.Item
                key={tab.name}
                component={Link}
                href={hrefOf(tab)}
                rightSection={<Count count={tab.count} />}
              >
                {tab.label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      {pinned.map(link)}
    </nav>
  );
}
