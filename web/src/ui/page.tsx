import { Button, type ButtonProps } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type AriaAttributes, Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import { None } from '../values/badges.tsx';

interface PageProps {
  readonly title: string;
  /** Links to what the page lies below. */
  readonly trail?: readonly ReactNode[];
  /** Shown beside the title. */
  readonly badge?: ReactNode;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  readonly narrow?: boolean;
  readonly children?: ReactNode;
}

export function Page({
  title,
  trail = [],
  badge,
  subtitle,
  actions,
  narrow,
  children,
}: PageProps): ReactNode {
  useDocumentTitle(`${title} · Plinth`);
  return (
    <div className={narrow ? 'page narrow' : 'page'}>
      <div className="page-head">
        <div className="page-name">
          {trail.length > 0 && (
            <nav className="trail" aria-label="Breadcrumbs">
              {trail.map((step, place) => (
                <span key={place}>{step}</span>
              ))}
            </nav>
          )}
          <div className="row">
            <h1>{title}</h1>
            {badge}
          </div>
          {subtitle && <p className="muted">{subtitle}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  readonly title?: ReactNode;
  readonly actions?: ReactNode;
  /** Without padding, for a table or a list of facts. */
  readonly flush?: boolean;
  readonly children?: ReactNode;
}

export function Card({ title, actions, flush, children }: CardProps): ReactNode {
  return (
    <section className="card">
      {title && (
        <div className="card-head">
          <h2>{title}</h2>
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      <div className={flush ? undefined : 'card-body'}>{children}</div>
    </section>
  );
}

export function Facts({
  facts,
}: {
  facts: readonly (readonly [label: string, value: ReactNode])[];
}): ReactNode {
  return (
    <dl className="facts">
      {facts.map(([label, value], place) => (
        <Fragment key={place}>
          <dt>{label}</dt>
          <dd>{(value ?? '') === '' ? <None /> : value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function LinkButton({
  href,
  ...props
}: ButtonProps & AriaAttributes & { href: string }): ReactNode {
  return <Button component={Link} href={href} variant="default" {...props} />;
}
