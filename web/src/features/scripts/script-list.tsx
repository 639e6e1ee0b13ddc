import {
  Card,
  can,
  DeleteDialog,
  Dialog,
  Empty,
  Failure,
  findType,
  Link,
  Loaded,
  mutate,
  ObjectPicker,
  Page,
  pathOf,
  useData,
  useType,
} from '@console';
import { Button, FileInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { LastRun, type Run } from './last-run.tsx';
import type { ScriptForm } from './types.ts';

const MODULE = 'extras.scriptmodule';

interface Script {
  readonly id: string;
  readonly module_id: string;
  readonly form: ScriptForm | null;
  readonly result: Run | null;
}

interface Module {
  readonly id: string;
  readonly title: string;
  readonly file_path?: string;
  readonly origin?: string | null;
  readonly error?: string | null;
}

/** Modules are written by mutations of their own, so their type lists no such operations. */
const mayManage = (action: string): boolean => !!findType(MODULE)?.permitted.includes(action);

function ModuleDialog({
  replaced,
  onClose,
}: {
  replaced?: Module;
  onClose: () => void;
}): ReactNode {
  const [file, setFile] = useState<File | null>(null);
  const [linked, setLinked] = useState<string[]>([]);
  async function save(): Promise<unknown> {
    const source = await file?.text();
    const [parameters, field, variables] = !file
      ? ['$id: ID!', 'link(data_file: $id)', { id: linked[0] }]
      : replaced
        ? [
            '$id: ID!, $source: String!',
            'replace(id: $id, source: $source)',
            { id: replaced.id, source },
          ]
        : [
            '$name: String!, $source: String!',
            'upload(file_name: $name, source: $source)',
            { name: file.name, source },
          ];
    return mutate(`mutation (${parameters}) { script_module_${field} { id } }`, variables);
  }
  return (
    <Dialog
      title={replaced ? `Replace ${replaced.file_path}` : 'Add a module'}
      submit={replaced ? 'Replace' : 'Add'}
      disabled={!file && linked.length === 0}
      onSubmit={save}
      onClose={onClose}
    >
      <FileInput
        clearable
        label="TypeScript file"
        description="Its code runs with the server's full access."
        placeholder="Choose a file"
        accept=".ts"
        value={file}
        onChange={setFile}
      />
      {!replaced && can('view', 'core.datafile') && (
        <ObjectPicker
          type="core.datafile"
          label="Or a file of a data source"
          params={{ path__iew: '.ts' }}
          disabled={!!file}
          value={linked}
          onChange={setLinked}
        />
      )}
    </Dialog>
  );
}

function ModuleCard({ module, scripts }: { module: Module; scripts: Script[] }): ReactNode {
  const [dialog, open] = useState<'replace' | 'delete'>();
  const { data: type } = useType(MODULE);
  const close = (): void => open(undefined);
  const actions = module.file_path && (
    <>
      <span className="muted mono">{module.file_path}</span>
      {module.origin === 'upload' && mayManage('change') && (
        <button type="button" className="quiet" onClick={() => open('replace')}>
          Replace
        </button>
      )}
      {(module.origin !== 'file' || module.error) && mayManage('delete') && (
        <button type="button" className="quiet" onClick={() => open('delete')}>
          Delete
        </button>
      )}
    </>
  );
  return (
    <Card flush title={module.title} actions={actions}>
      {module.error && (
        <div className="card-body">
          <Failure error={new Error(module.error)} />
        </div>
      )}
      {scripts.map(({ id, form, result }) => (
        <div key={id} className="row card-body">
          <div className="grow">
            <Link href={pathOf('extras.script', id)}>{form!.name}</Link>
            <p className="muted">{form!.description}</p>
          </div>
          {can('view', 'core.job') && <LastRun run={result} />}
        </div>
      ))}
      {dialog === 'replace' && <ModuleDialog replaced={module} onClose={close} />}
      {dialog === 'delete' && type && (
        <DeleteDialog type={type} ids={[module.id]} name={module.file_path} onClose={close} />
      )}
    </Card>
  );
}

function Modules({ scripts, modules }: { scripts: Script[]; modules?: Module[] }): ReactNode {
  const runnable = scripts.filter(({ form }) => form);
  const unlisted = runnable.filter(({ module_id }) => !modules?.some(({ id }) => id === module_id));
  if (runnable.length + (modules?.length ?? 0) === 0)
    return (
      <Empty title="There are no scripts yet">Add a module, or put one in SCRIPTS_ROOT.</Empty>
    );
  return (
    <div className="stack">
      {modules?.map((module) => (
        <ModuleCard
          key={module.id}
          module={module}
          scripts={runnable.filter(({ module_id }) => module_id === module.id)}
        />
      ))}
      {unlisted.length > 0 && (
        <ModuleCard module={{ id: '', title: 'Scripts' }} scripts={unlisted} />
      )}
    </div>
  );
}

export default function ScriptList(): ReactNode {
  const [adding, setAdding] = useState(false);
  const modules = 'modules: script_module_list { id title file_path origin error }';
  const answer = useData<{ scripts: Script[]; modules?: Module[] }>(`{
    scripts: script_list { id module_id form result { id status created } }
    ${can('view', MODULE) ? modules : ''} }`);
  return (
    <Page
      title="Scripts"
      actions={mayManage('add') && <Button onClick={() => setAdding(true)}>Add a module</Button>}
    >
      <Loaded from={answer}>{(data) => <Modules {...data} />}</Loaded>
      {adding && <ModuleDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}
