import {
  can,
  Card,
  ChoiceBadge,
  Empty,
  Failure,
  fieldOf,
  here,
  Link,
  Loaded,
  Markdown,
  type Named,
  type ObjectProps,
  Pager,
  pathOf,
  saveObjects,
  Time,
  type TypeDetails,
  useAction,
  useData,
  usePaging,
  useType,
} from '@console';
import { Button, NativeSelect, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import './records.css';

const JOURNAL = 'extras.journalentry';
const ENTRIES = `query ($params: JSON, $paging: OffsetPaginationInput) {
  total: journal_entry_count(params: $params)
  rows: journal_entry_list(params: $params, pagination: $paging) { id kind comments created created_by { id display } } }`;

type Entry = Record<'id' | 'kind' | 'comments' | 'created', string> & { created_by: Named | null };

function NewEntry({ journal, about }: { journal: TypeDetails; about: object }): ReactNode {
  const [comments, setComments] = useState('');
  const [kind, setKind] = useState('info');
  const { busy, error, run } = useAction();
  const kinds = fieldOf(journal, 'kind')?.choices?.map(({ value, label }) => ({
    value: String(value),
    label,
  }));
  const add = (): void =>
    run(() =>
      saveObjects(journal, 'create', [{ ...about, kind, comments }]).then(() => setComments('')),
    );
  return (
    <Card>
      <div className="stack">
        <Textarea
          aria-label="New entry"
          placeholder="Write a note, in Markdown"
          autosize
          minRows={2}
          value={comments}
          onChange={(event) => setComments(event.currentTarget.value)}
        />
        <Failure error={error} />
        <div className="row end">
          <NativeSelect
            size="xs"
            aria-label="Kind"
            data={kinds}
            value={kind}
            onChange={(event) => setKind(event.currentTarget.value)}
          />
          <Button loading={busy} disabled={!comments.trim()} onClick={add}>
            Add to the journal
          </Button>
        </div>
      </div>
    </Card>
  );
}

export default function Journal({ type, object }: ObjectProps): ReactNode {
  const about = { assigned_object_type: type.key, assigned_object_id: Number(object.id) };
  const answer = useData<{ total: number; rows: Entry[] }>(ENTRIES, {
    params: about,
    paging: usePaging(),
  });
  const { data: journal } = useType(JOURNAL);
  const kinds = journal && fieldOf(journal, 'kind')?.choices;
  return (
    <div className="stack timeline">
      {journal && can('add', JOURNAL) && <NewEntry journal={journal} about={about} />}
      <Loaded from={answer}>
        {({ rows, total }) => (
          <>
            {rows.length === 0 && <Empty title="The journal is empty" />}
            {rows.map(({ id, kind, comments, created, created_by }) => (
              <section className="card" key={id}>
                <div className="card-head entry-head">
                  <ChoiceBadge
                    {...(kinds?.find(({ value }) => value === kind) ?? { label: kind })}
                  />
                  <span className="grow">{created_by?.display}</span>
                  <Link href={pathOf(JOURNAL, id)} className="muted">
                    <Time value={created} />
                  </Link>
                  {can('change', JOURNAL) && (
                    <Link
                      href={pathOf(JOURNAL, `${id}/edit`, { return_url: here() })}
                      className="quiet"
                    >
                      Edit
                    </Link>
                  )}
                </div>
                <div className="card-body">
                  <Markdown text={comments} />
                </div>
              </section>
            ))}
            <Pager total={total} />
          </>
        )}
      </Loaded>
    </div>
  );
}
