import { IconChevronRight, IconHome, IconPlus } from '@tabler/icons-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { can } from '../catalog/catalog.ts';
import { warmType } from '../catalog/details.ts';
import logo from './logo.svg';
import { menuSections } from './menu.ts';

export function Brand(): ReactNode {
  return (
    <>
      <img src={logo} alt="" width={24} height={24} />
      Plinth
    </>
  );
}

export function Sidebar(): ReactNode {
  const [path] = useLocation();
  const sections = useMemo(menuSections, []);
  const current = sections
    .flatMap(({ entries }) => entries)
    .filter((entry) => path.startsWith(entry.path))
    .sort((a, b) => b.path.length - a.path.length)[0];
  const home = sections.find(({ entries }) => current && entries.includes(current))?.name;
  const [chosen, choose] = useState<{ at: string; name?: string }>();
  const open = chosen?.at === path ? chosen.name : home;
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    // Not `scrollIntoView`, which would also move where the Tab key starts.
    const box = nav.current!;
    const item = box.querySelector('[aria-expanded="true"]')?.parentElement;
    if (!item) return;
    const lowest = item.offsetTop + item.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(
      Math.max(box.scrollTop, lowest),
      item.offsetTop - box.firstElementChild!.clientHeight,
    );
  }, [open]);
  return (
    <nav ref={nav} className="sidebar" aria-label="Main">
      <Link href="/" className="brand">
        <Brand />
      </Link>
      <Link href="/" className="section" aria-current={path === '/' ? 'page' : undefined}>
        <IconHome size={16} aria-hidden />
        Home
      </Link>
      {sections.map(({ name, icon: Icon, entries }) => (
        <div key={name}>
          <button
            type="button"
            className="section"
            aria-expanded={open === name}
            onClick={() => choose({ at: path, name: open === name ? undefined : name })}
          >
            <Icon size={16} aria-hidden />
            <span className="grow">{name}</span>
            <IconChevronRight size={13} className="chevron" aria-hidden />
          </button>
          {open === name && (
            <ul>
              {entries.map((entry) => (
                <li key={entry.path} onPointerEnter={() => warmType(entry.type)}>
                  <Link href={entry.path} aria-current={entry === current ? 'page' : undefined}>
                    {entry.label}
                  </Link>
                  {entry.type && can('add', entry.type) && (
                    <Link
                      href={`${entry.path}add/`}
                      className="add"
                      tabIndex={-1}
                      aria-label={`Add to ${entry.label}`}
                    >
                      <IconPlus size={13} />
                    </Link>
                  )}
                </li>
              ))}
            </ul>
          )}
        </div>
      ))}
    </nav>
  );
}
