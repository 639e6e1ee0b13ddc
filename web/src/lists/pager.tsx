import { ActionIcon, NativeSelect } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { usePreference } from '../catalog/catalog.ts';
import { useUrlParams } from './url-params.ts';

export const PAGE_SIZES: readonly number[] = [25, 50, 100, 250, 500, 1000];
const MAX_PAGE = 1_000_000;

const within = (given: unknown, max: number): number =>
  Math.min(Math.max(Math.floor(Number(given)) || 0, 0), max);

/** The page in the address, at the user's page size unless one is given. */
export function usePaging(size?: number, initial = 50): { offset: number; limit: number } {
  const [{ page, per_page }] = useUrlParams();
  const [preferred] = usePreference<number>('pagination.per_page');
  const limit = within(size ?? per_page ?? preferred, PAGE_SIZES.at(-1)!) || initial;
  return { limit, offset: ((within(page, MAX_PAGE) || 1) - 1) * limit };
}

export function Pager({
  total,
  size,
  initial,
}: {
  total: number;
  size?: number;
  initial?: number;
}): ReactNode {
  const [, change] = useUrlParams();
  const [, remember] = usePreference<number>('pagination.per_page');
  const { offset, limit } = usePaging(size, initial);
  const [page, last] = [offset / limit + 1, Math.max(Math.ceil(total / limit), 1)];
  if (total <= PAGE_SIZES[0]! && page === 1 && last === 1) return null;
  const number = (value: number): string => value.toLocaleString('en');
  const go = (to: number): void => {
    change({ page: String(to) });
    scrollTo(0, 0);
  };
  return (
    <nav className="pager" aria-label="Pages">
      <span className="muted grow">
        {number(Math.min(offset + 1, total))}–{number(Math.min(offset + limit, total))} of{' '}
        {number(total)}
      </span>
      {!size && (
        <NativeSelect
          size="xs"
          aria-label="Rows per page"
          value={limit}
          data={[...new Set([...PAGE_SIZES, limit])].map((rows) => ({
            value: String(rows),
            label: `${rows} per page`,
          }))}
          onChange={(event) => {
            remember(Number(event.currentTarget.value));
            change({ per_page: '' });
          }}
        />
      )}
      <ActionIcon
        aria-label="Previous page"
        aria-keyshortcuts="["
        disabled={page <= 1}
        onClick={() => go(Math.min(page - 1, last))}
      >
        <IconChevronLeft size={16} />
      </ActionIcon>
      <span className="muted">
        {number(page)} / {number(last)}
      </span>
      <ActionIcon
        aria-label="Next page"
        aria-keyshortcuts="]"
        disabled={page >= last}
        onClick={() => go(page + 1)}
      >
        <IconChevronRight size={16} />
      </ActionIcon>
    </nav>
  );
}
