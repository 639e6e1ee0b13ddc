import { type Icon, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { pathOf } from '../catalog/catalog.ts';
import type { Row } from '../catalog/types.ts';
import { here } from './url-params.ts';

interface RowActionProps {
  readonly icon: Icon;
  /** What it does, and to which row. */
  readonly label: string;
  readonly href?: string;
  readonly onClick?: () => void;
  /** The key that does it while the focus is in its row. */
  readonly shortcut?: string;
}

export function RowAction({
  icon: Icon,
  label,
  href,
  onClick,
  shortcut,
}: RowActionProps): ReactNode {
  const shared = {
    className: 'row-action',
    title: label,
    'aria-label': label,
    'aria-keyshortcuts': shortcut,
    children: <Icon size={16} aria-hidden />,
  };
  return href ? (
    <Link href={href} {...shared} />
  ) : (
    <button type="button" onClick={onClick} {...shared} />
  );
}

/** Leads to the row's form, and from there back to this page. */
export function EditRow({
  type,
  row,
  label = `Edit ${row.display}`,
}: {
  type: string;
  row: Row;
  label?: string;
}): ReactNode {
  const href = pathOf(type, `${row.id}/edit`, { return_url: here() });
  return <RowAction icon={IconPencil} label={label} shortcut="e" href={href} />;
}
