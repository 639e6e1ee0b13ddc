import {
  allTypes,
  can,
  capitalised,
  Card,
  Link,
  Loaded,
  type ObjectProps,
  pathOf,
  useData,
} from '@console';
import type { ReactNode } from 'react';
import { Count } from '../../details/tab-bar.tsx';

/** How many objects of each type carry a tag. */
export default function Tagged({ object }: ObjectProps): ReactNode {
  const params = { tag: String(object.slug) };
  const types = allTypes()
    .filter(
      ({ key, features, console_path }) =>
        console_path && features.includes('tags') && can('view', key),
    )
    .sort((a, b) => a.plural.localeCompare(b.plural));
  const answer = useData<Record<string, number>>(
    types.length > 0 &&
      `query ($params: JSON) { ${types.map(({ graphql_field: name }) => `${name}: ${name}_count(params: $params)`).join(' ')} }`,
    { params },
  );
  if (types.length === 0) return null;
  return (
    <Card flush title="Tagged objects">
      <Loaded from={answer}>
        {(counts) => {
          const found = types.filter((type) => counts[type.graphql_field]);
          return found.length === 0 ? (
            <div className="lines">
              <p className="muted">Nothing has this tag.</p>
            </div>
          ) : (
            <div className="related">
              {found.map(({ key, plural, graphql_field }) => (
                <Link key={key} href={pathOf(key, undefined, params)}>
                  {capitalised(plural)}
                  <Count count={counts[graphql_field]} />
                </Link>
              ))}
            </div>
          );
        }}
      </Loaded>
    </Card>
  );
}
