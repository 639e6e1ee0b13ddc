import { Card, Facts, fieldOf, Link, type ObjectProps, pathOf, useData, useName } from '@console';
import type { ReactNode } from 'react';
import { BUILTIN_ADAPTERS, REFERENCES } from './references.ts';

function Target({ type, id }: { type: string; id: string }): ReactNode {
  const named = useName(type, id);
  return named ? <Link href={pathOf(type, id)}>{named.display}</Link> : `#${id}`;
}

export default function ReferencesPanel({ type, object }: ObjectProps): ReactNode {
  const builtin = useData<{ builtin: string[] }>(BUILTIN_ADAPTERS).data?.builtin ?? [];
  const facts = Object.entries(REFERENCES).flatMap(
    ([name, [adapter, target]]): [string, ReactNode][] => {
      const id = object[name] as number | null;
      if (!id) return [];
      const field = name === 'circuit_id' ? 'circuit_display' : name;
      const foreign = typeof object[field] === 'string' ? object[field] : `#${id}`;
      return [
        [
          fieldOf(type, field)!.label,
          builtin.includes(adapter) ? <Target type={target} id={String(id)} /> : foreign,
        ],
      ];
    },
  );
  return (
    <Card title="References" flush>
      <Facts facts={facts} />
    </Card>
  );
}
