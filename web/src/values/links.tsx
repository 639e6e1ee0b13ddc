import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { findType, pathOf, settings, typeNamed } from '../catalog/catalog.ts';
import { warmType } from '../catalog/details.ts';
import { useName } from '../catalog/names.ts';
import type { Named, Row } from '../catalog/types.ts';
import { tinted } from './badges.tsx';

const NEVER = ['javascript', 'data', 'vbscript'];

/** Whether users' text may link there. The browser's own parser says what the scheme is. */
export function isAllowedUrl(url: string): boolean {
  if (!URL.canParse(url, location.origin)) return false;
  const { protocol, origin } = new URL(url, location.origin);
  const scheme = protocol.slice(0, -1);
  if (NEVER.includes(scheme)) return false;
  return (
    (protocol === location.protocol && origin === location.origin) ||
    settings.allowed_url_schemes.includes(scheme)
  );
}

export function ExternalLink({
  href,
  children = href,
}: {
  href: string;
  children?: ReactNode;
}): ReactNode {
  return isAllowedUrl(href) ? (
    <a href={href} rel="noreferrer">
      {children}
    </a>
  ) : (
    children
  );
}

interface ObjectLinkProps {
  /** Its type's key. A member of a union needs none. */
  readonly type?: string;
  /** With `id` alone, the name is looked up. */
  readonly object?: Named | null;
  readonly id?: string | number;
  readonly hidden?: boolean;
  /** What stands for an object that was not found, where it may as well have been deleted. */
  readonly unknown?: string;
  readonly children?: ReactNode;
}

/** A link to an object, after what it is a part of if that was selected. A hidden one is "Restricted". */
export function ObjectLink({
  type: key,
  object,
  id,
  hidden,
  unknown,
  children,
}: ObjectLinkProps): ReactNode {
  const type = key ? findType(key) : typeNamed(object?.__typename);
  const looked = useName(key ?? '', object || hidden || !id ? undefined : String(id));
  const named = object ?? looked;
  if (looked === null && unknown) return unknown;
  if (hidden || looked === null || (!named && !id))
    return <span className="restricted">Restricted</span>;
  if (!named)
    return (
      <span className="muted" data-loading>
        …
      </span>
    );
  const text = children ?? named.display;
  if (!type?.console_path) return text;
  const whole =
    !children && type.belongs_to && ((named as Row)[type.belongs_to] as Named | undefined);
  const link = (
    <Link
      href={pathOf(type.key, named.id)}
      className={named.color && !children ? 'badge' : undefined}
      style={named.color ? tinted(named.color) : undefined}
      onPointerEnter={() => warmType(type.key)}
    >
      {text}
    </Link>
  );
  if (!whole || named.display.startsWith(`${whole.display}:`)) return link;
  return (
    <span className="part">
      <ObjectLink object={whole} />
      <span className="muted" aria-hidden>
        {' '}
        ›{' '}
      </span>
      {link}
    </span>
  );
}
