import { can, Empty, Link, Loaded, type ObjectProps, pathOf, useData } from '@console';
import type { ReactNode } from 'react';
import { TextCard } from './text-card.tsx';

interface Answer {
  readonly host: { readonly config_context: object; readonly local_context_data: object | null };
  readonly sources?: readonly { id: string; name: string; weight: number; data: object }[];
}

const CONTEXT = 'extras.configcontext';

const shown = (data: object): string => JSON.stringify(data, null, 2);

export default function ContextTab({ type, object }: ObjectProps): ReactNode {
  const answer = useData<Answer>(
    `query ($id: ID!, $type: String!, $sourced: Boolean!) {
      host: ${type.graphql_field}(id: $id) { config_context local_context_data }
      sources: config_context_sources(object_type: $type, id: $id) @include(if: $sourced) { id name weight data }
    }`,
    { id: object.id, type: type.key, sourced: can('view', CONTEXT) },
  );
  return (
    <Loaded from={answer}>
      {({ host, sources = [] }) =>
        sources.length + Object.keys(host.config_context).length === 0 ? (
          <Empty title="The context is empty">
            No config context applies to this {type.name}, and it has no data of its own.
          </Empty>
        ) : (
          <div className="columns">
            <div className="stack">
              <TextCard title="Merged context" text={shown(host.config_context)} />
            </div>
            <div className="stack">
              {host.local_context_data && (
                <TextCard title="Local context" text={shown(host.local_context_data)} />
              )}
              {[...sources].reverse().map(({ id, name, weight, data }) => (
                <TextCard
                  key={id}
                  title={<Link href={pathOf(CONTEXT, id)}>{name}</Link>}
                  actions={<span className="muted">Weight {weight}</span>}
                  text={shown(data)}
                />
              ))}
            </div>
          </div>
        )
      }
    </Loaded>
  );
}
