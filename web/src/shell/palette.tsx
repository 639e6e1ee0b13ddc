import { Modal } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { useData } from '../api/client.ts';
import { allTypes, can, capitalised, findType, pathOf, queryString } from '../catalog/catalog.ts';
import { useName } from '../catalog/names.ts';
import { useFocusReturn } from '../ui/overlay.tsx';
import { Failure } from '../ui/states.tsx';
import { FieldLabel } from '../values/field-label.tsx';
import { type Destination, listOf, menuSections } from './menu.ts';
import { recentVisits, type Visit } from './recent.ts';

const [PAGES, HITS, PAUSE_MS] = [5, 10, 90];
const SUGGEST = `query ($q: String!) {
  suggestions: search_suggest(q: $q, limit: ${HITS}) { text hit { object_type object_id display field value context { value } } }
}`;

type Hit = Record<'object_type' | 'object_id' | 'display' | 'field' | 'value', string> & {
  context: { value: string }[];
};

interface Suggestion {
  readonly text: string;
  readonly hit: Hit | null;
}

interface Entry {
  /** Where it leads; or with `retypes`, the query to go on with. */
  readonly path: string;
  readonly retypes?: boolean;
  readonly content: ReactNode;
  readonly note: string;
}

function HitName({ object_type, display: name, field, value, context }: Hit): ReactNode {
  const why = name.includes(value) ? (
    context
      .slice(0, 2)
      .map((part) => part.value)
      .join(' · ')
  ) : (
    <>
      <FieldLabel type={object_type} name={field} />: {value.slice(0, 80)}
    </>
  );
  return (
    <>
      {name} <span className="muted aside">{why}</span>
    </>
  );
}

function VisitName({ type, id }: Visit): ReactNode {
  const named = useName(type, id);
  return (
    named?.display ?? (
      <span className="muted">{named === null ? 'Deleted or restricted' : '…'}</span>
    )
  );
}

function recentEntries(): Entry[] {
  return recentVisits()
    .filter(({ type, id }) => can('view', type) && pathOf(type, id) !== location.pathname)
    .map((visit) => ({
      path: pathOf(visit.type, visit.id),
      content: <VisitName {...visit} />,
      note: `Recent ${findType(visit.type)!.name}`,
    }));
}

function pagesMatching(term: string): Entry[] {
  const adding = allTypes().filter(({ key, console_path }) => console_path && can('add', key));
  const pages: Destination[] = [
    ...menuSections().flatMap(({ entries }) => entries),
    ...allTypes().flatMap(({ key }) => listOf(key)),
    ...adding.map(({ key, name }) => ({ label: `Add ${name}`, path: pathOf(key, 'add') })),
  ];
  const words = term.toLowerCase().split(/\s+/);
  const matching = [...new Map(pages.map((page) => [page.path, page])).values()].filter(
    ({ label }) => words.every((word) => ` ${label.toLowerCase()}`.includes(` ${word}`)),
  );
  if (term)
    matching.sort(
      (a, b) =>
        Number(a.label.startsWith('Add ')) - Number(b.label.startsWith('Add ')) ||
        a.label.length - b.label.length,
    );
  return matching
    .slice(0, PAGES)
    .map(({ path, label }) => ({ path, content: label, note: 'Page' }));
}

export function Palette({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const [place, setPlace] = useState(0);
  const [recent] = useState(recentEntries);
  useFocusReturn();
  const term = text.trim();
  const [q] = useDebouncedValue(term, PAUSE_MS);
  const { data, error, loading } = useData<{ suggestions: Suggestion[] }>(q && SUGGEST, { q });
  const waiting = loading || q !== term;
  const suggestions = data?.suggestions ?? [];
  const hits = suggestions
    .flatMap(({ hit }) => hit ?? [])
    .filter(
      ({ object_type, value }) =>
        findType(object_type)?.console_path &&
        (!waiting || value.toLowerCase().includes(term.toLowerCase())),
    );
  const entries: Entry[] = [
    ...(term || recent.length === 0 ? pagesMatching(term) : recent),
    ...hits.map((hit) => ({
      path: pathOf(hit.object_type, hit.object_id),
      content: <HitName {...hit} />,
      note: capitalised(findType(hit.object_type)!.name),
    })),
    ...suggestions
      .filter(({ hit }) => !hit && !waiting)
      .map(({ text: query }) => ({ path: query, retypes: true, content: query, note: 'Try' })),
    ...(term
      ? [
          {
            path: `/search/${queryString({ q: term })}`,
            content: `All results for “${term}”`,
            note: 'Search',
          },
        ]
      : []),
  ];
  const active = Math.min(place, entries.length - 1);
  const go = (entry: Entry | undefined): void => {
    if (!entry) return;
    if (entry.retypes) return setText(entry.path);
    navigate(entry.path);
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setPlace((active + step + entries.length) % entries.length || 0);
    if (event.key === 'Enter') go(entries[active]);
    if (step || event.key === 'Enter') event.preventDefault();
  };
  return (
    <Modal.Root
      opened
      returnFocus={false}
      onClose={onClose}
      size={620}
      yOffset="12vh"
      transitionProps={{ duration: 0 }}
    >
      <Modal.Overlay backgroundOpacity={0.35} />
      <Modal.Content className="palette" aria-label="Search" data-loading={waiting || undefined}>
        <div className="palette-input">
          <IconSearch size={18} aria-hidden />
          <input
            data-autofocus
            autoFocus
            role="combobox"
            aria-label="Search"
            aria-expanded={entries.length > 0}
            aria-controls="palette-entries"
            aria-activedescendant={active < 0 ? undefined : `palette-${active}`}
            placeholder="Search names, addresses, serials and pages"
            value={text}
            onKeyDown={onKeyDown}
            onChange={(event) => {
              setText(event.currentTarget.value);
              setPlace(0);
            }}
          />
        </div>
        <div id="palette-entries" role="listbox" aria-label="Results" hidden={entries.length === 0}>
          {entries.map((entry, index) => (
            <div
              key={entry.path}
              id={`palette-${index}`}
              role="option"
              aria-selected={index === active}
              onPointerMove={() => setPlace(index)}
              onClick={() => go(entry)}
            >
              <span className="grow">{entry.content}</span>
              <span className="muted">{entry.note}</span>
            </div>
          ))}
        </div>
        <Failure error={error} />
        <p className="palette-foot muted" data-keys={entries.length > 0 || undefined}>
          {entries.length > 0
            ? '↑ ↓ to choose · Enter to open · Esc to close'
            : waiting
              ? 'Searching…'
              : 'Nothing matches.'}
        </p>
      </Modal.Content>
    </Modal.Root>
  );
}
