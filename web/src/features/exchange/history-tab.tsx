import {
  Card,
  Empty,
  Facts,
  fieldOf,
  FieldValue,
  findType,
  Link,
  Loaded,
  type ObjectProps,
  pathOf,
  type Row,
  type TypeDetails,
  useData,
  useName,
} from '@console';
import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DIFFERENCE, type Difference, Differences, valueText } from './differences.tsx';
import { daysAgo, localTime, MomentInput, momentOf } from './moment-input.tsx';

interface Past {
  readonly state: Record<string, unknown> | null;
  readonly since: Difference[];
}

const PAST = `query ($type: String!, $id: ID!, $time: DateTime!) {
  state: object_at(type: $type, id: $id, time: $time)
  since: changes_between(type: $type, id: $id, start: $time) ${DIFFERENCE} }`;

const VERSIONS = `query ($params: JSON) {
  versions: object_change_list(params: $params, pagination: { limit: 12 }) { id time user_name } }`;

function Linked({ type, id }: { type: string; id: string }): ReactNode {
  const name = useName(type, id);
  return <Link href={pathOf(type, id)}>{name?.display ?? `#${id}`}</Link>;
}

function factsOf(
  type: TypeDetails,
  { custom_fields: custom, ...state }: Record<string, unknown>,
): [string, ReactNode][] {
  const customValues = Object.entries((custom ?? {}) as object).map(
    ([name, value]) => [`cf_${name}`, value] as const,
  );
  const values = new Map<string, unknown>([...Object.entries(state), ...customValues]);
  return type.fields.flatMap(({ name }): [string, ReactNode][] => {
    const [field, value] = [fieldOf(type, name)!, values.get(name)];
    const { label, role, kind, targets, choices } = field;
    if (valueText(value) === '—') return [];
    const target = role === 'link' ? findType(targets?.[0] ?? '') : undefined;
    if (target?.console_path)
      return [[label, <Linked key={name} type={target.key} id={valueText(value)} />]];
    if (role === 'value' && ['boolean', 'datetime'].includes(kind))
      return [[label, <FieldValue key={name} field={field} row={state as Row} />]];
    return [[label, choices?.find((choice) => choice.value === value)?.label ?? valueText(value)]];
  });
}

export default function HistoryTab({ type, object: { id } }: ObjectProps): ReactNode {
  const [local, setLocal] = useState(() => daysAgo(1));
  const [version, setVersion] = useState<string>();
  const time = version ?? momentOf(local);
  const past = useData<Past>(time && PAST, { type: type.key, id, time });
  const params = { changed_object_type: type.key, changed_object_id: id };
  const { data } = useData<{ versions: { id: string; time: string; user_name: string }[] }>(
    VERSIONS,
    { params },
  );
  const choose = (text: string, exact?: string): void => {
    setLocal(text);
    setVersion(exact);
  };
  return (
    <div className="stack">
      <div className="row">
        <MomentInput label="As it was at" value={local} onChange={choose} />
        <NativeSelect
          label="Or just after the change of"
          value={version ?? ''}
          data={[
            { value: '', label: '—' },
            ...(data?.versions ?? []).map((one) => ({
              value: one.time,
              label: `${new Date(one.time).toLocaleString()} ${one.user_name}`,
            })),
          ]}
          onChange={({ currentTarget: { value } }) =>
            choose(value ? localTime(new Date(value)) : local, value || undefined)
          }
        />
      </div>
      {time && (
        <Loaded from={past}>
          {({ state, since }) =>
            state ? (
              <>
                <Card flush title="What has changed since">
                  {since.length > 0 ? <Differences changes={since} /> : <Empty title="Nothing" />}
                </Card>
                <Card flush title={`The ${type.name} then`}>
                  <Facts facts={factsOf(type, state)} />
                </Card>
              </>
            ) : (
              <Card>
                <Empty title={`The ${type.name} did not exist then`} />
              </Card>
            )
          }
        </Loaded>
      )}
    </div>
  );
}
