import {
  capitalised,
  Card,
  Empty,
  findType,
  Link,
  Loaded,
  Page,
  queryString,
  useData,
  useUrlParams,
} from '@console';
import { Button, NativeSelect, TextInput } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { type Hit, HitRow } from './hit-row.tsx';
import './search.css';

const PAGE_SIZE = 50;

const MODES = [
  { value: '', label: 'Contains' },
  { value: 'exact', label: 'Is exactly' },
  { value: 'starts_with', label: 'Starts with' },
  { value: 'ends_with', label: 'Ends with' },
  { value: 'glob', label: 'Matches * and ?' },
  { value: 'regex', label: 'Regular expression' },
];

const HITS = `query ($q: String!, $mode: String, $types: [String!], $offset: Int) {
  hits: search(q: $q, mode: $mode, types: $types, offset: $offset, limit: ${PAGE_SIZE + 1}) {
    object_type object_id display field value highlights { start end } context { field label value }
  }
}`;
const FACETS =
  'query ($q: String!, $mode: String) { search_count(q: $q, mode: $mode) { by_type { object_type count } } }';
const SPELLINGS =
  'query ($q: String!, $mode: String) { search_suggest(q: $q, mode: $mode) { kind text } }';

interface Asked {
  readonly q: string;
  readonly mode?: string;
}

const linkTo = (asked: Asked, more: Record<string, string> = {}): string =>
  `/search/${queryString({ q: asked.q, mode: asked.mode ?? '', ...more })}`;

/** Asked for apart from the hits, since counting a common word takes longer. */
function Facets({ asked, chosen }: { asked: Asked; chosen: string }): ReactNode {
  const { data } = useData<{ search_count: { by_type: { object_type: string; count: number }[] } }>(
    FACETS,
    { ...asked },
  );
  const counts = data?.search_count.by_type ?? [];
  const all = { object_type: '', count: counts.reduce((sum, { count }) => sum + count, 0) };
  return (
    <nav className="facets" aria-label="Types of hits">
      {(counts.length > 0 ? [all, ...counts] : []).map(({ object_type: type, count }) => (
        <Link key={type} href={linkTo(asked, { type })} aria-current={type === chosen || undefined}>
          <span className="grow">
            {type ? capitalised(findType(type)?.plural ?? type) : 'Everything'}
          </span>
          <span className="muted">{count.toLocaleString()}</span>
        </Link>
      ))}
    </nav>
  );
}

function NothingFound({ asked }: { asked: Asked }): ReactNode {
  const { data } = useData<{ search_suggest: { kind: string; text: string }[] }>(SPELLINGS, {
    ...asked,
  });
  const spellings = data?.search_suggest.filter(({ kind }) => kind === 'spelling') ?? [];
  return (
    <Empty title="Nothing matches">
      {spellings.map(({ text }) => (
        <span key={text}>
          Did you mean <Link href={linkTo({ ...asked, q: text })}>{text}</Link>?
        </span>
      ))}
    </Empty>
  );
}

function Results({ asked, type, page }: { asked: Asked; type: string; page: number }): ReactNode {
  const answer = useData<{ hits: Hit[] }>(HITS, {
    ...asked,
    types: type ? [type] : null,
    offset: (page - 1) * PAGE_SIZE,
  });
  const turn = (label: string, to: number): ReactNode => (
    <Link href={linkTo(asked, { type, page: String(to) })}>{label}</Link>
  );
  return (
    <Loaded from={answer}>
      {({ hits }) =>
        hits.length === 0 ? (
          <NothingFound asked={asked} />
        ) : (
          <div className="search-results">
            <Facets asked={asked} chosen={type} />
            <div className="stack">
              <Card flush>
                <ol className="hits">
                  {hits.slice(0, PAGE_SIZE).map((hit) => (
                    <HitRow key={`${hit.object_type} ${hit.object_id}`} hit={hit} />
                  ))}
                </ol>
              </Card>
              <div className="row end">
                {page > 1 && turn('Previous', page - 1)}
                {hits.length > PAGE_SIZE && turn('Next', page + 1)}
              </div>
            </div>
          </div>
        )
      }
    </Loaded>
  );
}

export default function ResultsPage(): ReactNode {
  const [params, change] = useUrlParams();
  const [q = '', mode = '', type = ''] = [params.q, params.mode, params.type].map(
    (value) => [value ?? ''].flat()[0],
  );
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    change({ q: form.get('q') as string, mode: form.get('mode') as string, type: '' });
  };
  return (
    <Page title="Search">
      <form key={`${mode} ${q}`} className="row search-form" role="search" onSubmit={submit}>
        <TextInput
          className="grow"
          name="q"
          aria-label="What to look for"
          defaultValue={q}
          miw={200}
        />
        <NativeSelect name="mode" aria-label="How words match" defaultValue={mode} data={MODES} />
        <Button type="submit">Search</Button>
      </form>
      {q.trim() ? (
        <Results
          asked={{ q, mode: mode || undefined }}
          type={type}
          page={Math.max(1, Math.trunc(Number(params.page)) || 1)}
        />
      ) : (
        <Empty title="Look for any part of a name, address or serial number">
          <span>
            Narrow it with <code>type:device</code>, <code>site:ams1</code>,{' '}
            <code>&quot;a phrase&quot;</code> or <code>-word</code>.
          </span>
        </Empty>
      )}
    </Page>
  );
}
