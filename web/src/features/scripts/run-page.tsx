import {
  can,
  Card,
  Empty,
  Failure,
  Link,
  Loaded,
  mutate,
  navigate,
  Page,
  type PageProps,
  pathOf,
  useAction,
  useData,
} from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { LastRun, type Run } from './last-run.tsx';
import { type Entries, isMulti, type ScriptForm, type Variable } from './types.ts';
import { VariableInput } from './variable-input.tsx';

const RUN = `mutation ($script: String!, $data: JSON, $commit: Boolean, $schedule_at: DateTime,
    $interval: Int, $notifications: String) {
  job: script_run(script: $script, data: $data, commit: $commit, schedule_at: $schedule_at,
    interval: $interval, notifications: $notifications) { id } }`;

/** The last group of every form. A space in the names keeps them apart from the script's own. */
function executionVariables(form: ScriptForm): Variable[] {
  const scheduling = [
    {
      name: 'schedule_at',
      kind: 'DateTimeVar',
      label: 'Start at',
      description: 'At once, unless given.',
    },
    {
      name: 'interval',
      kind: 'IntegerVar',
      label: 'Repeat every',
      description: 'In minutes.',
      min_value: 1,
    },
  ];
  return [
    {
      name: 'commit',
      kind: 'BooleanVar',
      label: 'Commit changes',
      description: 'Otherwise it is a dry run.',
      default: form.commit_default,
    },
    ...(form.scheduling_enabled ? scheduling : []),
    {
      name: 'notifications',
      kind: 'ChoiceVar',
      label: 'Notify me when it ends',
      default: form.notifications_default,
      choices: [
        ['always', 'Always'],
        ['on_failure', 'On failure'],
        ['never', 'Never'],
      ] as const,
    },
  ].map((variable) => ({ ...variable, name: ` ${variable.name}`, required: false }));
}

function initialEntries(variables: readonly Variable[]): Entries {
  const query = new URLSearchParams(location.search);
  const entry = ({ name, kind, default: given }: Variable): string[] =>
    kind !== 'FileVar' && query.has(name) ? query.getAll(name) : [given ?? []].flat().map(String);
  return Object.fromEntries(variables.map((variable) => [variable.name, entry(variable)]));
}

function submitted(variables: readonly Variable[], entries: Entries): Record<string, unknown> {
  const valueOf = (variable: Variable): unknown => {
    const values = entries[variable.name] ?? [];
    const [text] = values;
    if (isMulti(variable)) return values;
    if (variable.kind === 'BooleanVar') return /^(true|on|1)$/i.test(text ?? '');
    if (text === undefined) return null;
    if (variable.kind === 'IntegerVar') return Number(text);
    return variable.kind === 'DateTimeVar' ? (new Date(text).toJSON() ?? text) : text;
  };
  return Object.fromEntries(variables.map((one) => [one.name.trim(), valueOf(one)]));
}

function RunForm({ id, form }: { id: string; form: ScriptForm }): ReactNode {
  const own = form.groups.flatMap(({ variables }) => variables);
  const execution = executionVariables(form);
  const [entries, setEntries] = useState(() => initialEntries([...own, ...execution]));
  const { busy, error, run } = useAction();
  const problemOf = ({ name }: Variable): string | undefined =>
    error?.problems.find(({ field }) => field === name.trim())?.message;
  async function start(): Promise<void> {
    const variables = {
      script: id,
      data: submitted(own, entries),
      ...submitted(execution, entries),
    };
    const { job } = await mutate<{ job: { id: string } }>(RUN, variables, {
      message: `Queued ${form.name}`,
    });
    if (can('view', 'core.job')) navigate(pathOf('core.job', job.id));
  }
  const groups = [...form.groups, { title: 'Script Execution Parameters', variables: execution }];
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // The form of a quick add lies within this one.
        if (event.target === event.currentTarget && !busy) run(start);
      }}
    >
      {groups.map(({ title, variables }) => (
        <Card key={title} title={title}>
          <div className="stack">
            {variables.map((variable) => (
              <VariableInput
                key={variable.name}
                {...{ variable, entries }}
                error={problemOf(variable)}
                onChange={(values) => setEntries((old) => ({ ...old, [variable.name]: values }))}
              />
            ))}
          </div>
        </Card>
      ))}
      <div className="form-foot stack">
        {![...own, ...execution].some(problemOf) && <Failure error={error} />}
        <div className="row end">
          {!can('run', 'extras.script') && <span className="muted">You may not run scripts.</span>}
          <Button type="submit" loading={busy} disabled={!can('run', 'extras.script')}>
            {form.is_report ? 'Run report' : 'Run script'}
          </Button>
        </div>
      </div>
    </form>
  );
}

export default function RunPage({ params }: PageProps): ReactNode {
  const answer = useData<{
    script: { id: string; name: string; form: ScriptForm | null; result: Run | null };
  }>(
    'query ($id: String!) { script: script_named(script: $id) { id name form result { id status created } } }',
    params,
  );
  const { id = '', name = 'Script', form, result } = answer.data?.script ?? {};
  const runs = pathOf('core.job', undefined, { object_type: 'extras.script', object_id: id });
  return (
    <Page
      narrow
      title={form?.name ?? name}
      subtitle={form?.description}
      trail={[<Link href={pathOf('extras.script')}>Scripts</Link>]}
      actions={
        result && (
          <>
            <LastRun run={result} />
            <Link href={runs}>All runs</Link>
          </>
        )
      }
    >
      <Loaded from={answer}>
        {() =>
          form ? (
            <RunForm id={id} form={form} />
          ) : (
            <Empty title="Its module no longer offers this script" />
          )
        }
      </Loaded>
    </Page>
  );
}
