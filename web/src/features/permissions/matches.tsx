import {
  can,
  Card,
  counted,
  Failure,
  findType,
  Loading,
  type Named,
  ObjectLink,
  useData,
} from '@console';
import type { ReactNode } from 'react';

const MOST_TYPES = 8;
const PREVIEW = `query ($type: String!, $constraints: JSON, $user: ID) {
  preview: constraint_preview(object_type: $type, constraints: $constraints, user: $user) { count total objects { id display } } }`;

interface MatchesProps {
  readonly types: readonly string[];
  readonly constraints: unknown;
  /** Who `$user` stands for. */
  readonly user?: string;
}

function OfType({
  type,
  constraints,
  user,
}: Omit<MatchesProps, 'types'> & { type: string }): ReactNode {
  const { data, error } = useData<{ preview: { count: number; total: number; objects: Named[] } }>(
    PREVIEW,
    { type, constraints, user },
  );
  if (error) return <Failure error={error} />;
  if (!data) return <Loading />;
  const { count, total, objects } = data.preview;
  return (
    <div>
      <strong>
        {count.toLocaleString('en')} of {counted(total, findType(type)!)}
      </strong>
      <div className="items">
        {objects.map((object) => (
          <span key={object.id}>
            <ObjectLink type={type} object={object} />
          </span>
        ))}
        {count > objects.length && <span className="muted">…</span>}
      </div>
    </div>
  );
}

/** What a permission reaches, among the objects that its editor may view. */
export function Matches({ types, ...props }: MatchesProps): ReactNode {
  const visible = types.filter((type) => can('view', type));
  return (
    <Card title="What it matches">
      <div className="stack">
        {props.constraints instanceof Error ? (
          <Failure error={props.constraints} />
        ) : (
          visible.slice(0, MOST_TYPES).map((type) => <OfType key={type} type={type} {...props} />)
        )}
        {visible.length === 0 && (
          <p className="muted">Choose object types to see which objects the constraints match.</p>
        )}
        {visible.length > MOST_TYPES && (
          <p className="muted">{visible.length - MOST_TYPES} more types are not previewed.</p>
        )}
      </div>
    </Card>
  );
}
