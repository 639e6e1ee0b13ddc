import {
  authorisedFetch,
  Card,
  Dialog,
  Failure,
  LinkButton,
  Page,
  pathOf,
  refresh,
  useAction,
} from '@console';
import { Button, FileButton } from '@mantine/core';
import { IconBuildingPlus, IconDatabaseImport, IconTopologyStar3 } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';

interface Report {
  readonly counts: Record<string, number>;
  readonly advice: string[];
}

async function load<T>(what: 'demo' | 'backup', body?: File): Promise<T> {
  const response = await authorisedFetch(`/api/v1/first-run/${what}`, { method: 'POST', body });
  const answer = (await response
    .json()
    .catch(() => ({ detail: `The server answered ${response.status}.` }))) as object;
  if (!response.ok) throw new Error(Object.values(answer).flat().join(' '));
  return answer as T;
}

function Imported({ counts, advice }: Report): ReactNode {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  return (
    <Page narrow title="The backup is loaded">
      <Card>
        <div className="stack">
          <p>Plinth now holds {total.toLocaleString('en')} objects from NetBox, users included.</p>
          {advice.map((line) => (
            <p key={line} className="muted">
              {line}
            </p>
          ))}
          <div>
            <Button component="a" href="/login/">
              Sign in with a NetBox account
            </Button>
          </div>
        </div>
      </Card>
    </Page>
  );
}

export function Welcome(): ReactNode {
  const demo = useAction();
  const [file, setFile] = useState<File | null>(null);
  const [report, setReport] = useState<Report>();
  if (report) return <Imported {...report} />;
  return (
    <Page
      narrow
      title="Welcome to Plinth"
      subtitle="There is no network here yet. Choose how to begin."
    >
      <div className="stack">
        <div className="beginnings">
          <section className="card">
            <IconTopologyStar3 size={28} aria-hidden />
            <h2>Look around</h2>
            <p className="muted">
              A small company's sites, racks, cables and addresses, to try everything on.
            </p>
            <Button loading={demo.busy} onClick={() => demo.run(() => load('demo').then(refresh))}>
              Load the demo
            </Button>
          </section>
          <section className="card">
            <IconDatabaseImport size={28} aria-hidden />
            <h2>Come from NetBox</h2>
            <p className="muted">
              A plain or gzipped pg_dump of NetBox 4.1 to 4.6. IDs, users and permissions carry
              over.
            </p>
            <FileButton
              key={file?.name}
              onChange={setFile}
              inputProps={{ 'aria-label': 'NetBox backup' }}
            >
              {(props) => (
                <Button {...props} variant="default" disabled={demo.busy}>
                  Choose a backup…
                </Button>
              )}
            </FileButton>
          </section>
          <section className="card">
            <IconBuildingPlus size={28} aria-hidden />
            <h2>Start empty</h2>
            <p className="muted">
              Racks and devices stand at a site, so most networks begin with one.
            </p>
            <LinkButton href={pathOf('dcim.site', 'add')}>Add the first site</LinkButton>
          </section>
        </div>
        <Failure error={demo.error} />
      </div>
      {file && (
        <Dialog
          title={`Load ${file.name}?`}
          submit="Load the backup"
          onClose={() => setFile(null)}
          onSubmit={() => load<Report>('backup', file).then(setReport)}
        >
          <p>
            The backup replaces everything on this server, your account too. Afterwards you sign in
            as you did to NetBox. A large one takes a few minutes; if it fails, nothing changes.
          </p>
        </Dialog>
      )}
    </Page>
  );
}
