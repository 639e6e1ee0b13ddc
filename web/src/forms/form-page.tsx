import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { type Data, request } from '../api/client.ts';
import type { ApiError } from '../api/session.ts';
import { capitalised, pathOf } from '../catalog/catalog.ts';
import { fieldOf } from '../catalog/details.ts';
import { useMay } from '../catalog/permitted.ts';
import { selectionOf } from '../catalog/selection.ts';
import type { Row, TypeDetails } from '../catalog/types.ts';
import { here, localPath, useUrlParams } from '../lists/url-params.ts';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Drafts, presetDrafts } from './drafts.ts';
import { editableFields } from './layout.ts';
import { ObjectForm } from './object-form.tsx';

/** Read once and past the cache, since a save is compared with what the form started from. */
function useObjectToEdit(type: TypeDetails, id: string | undefined): Data<{ object?: Row }> {
  const [state, setState] = useState<Data<{ object?: Row }>>({
    loading: !!id,
    data: id ? undefined : {},
  });
  const readable = editableFields(type, false).filter(
    (field) =>
      (field.readable || field.role === 'custom') &&
      !(field.confidential && field.role === 'computed'),
  );
  const query = `query ($id: ID!) { object: ${type.graphql_field}(id: $id) { ${selectionOf(readable)} ${fieldOf(type, 'last_updated') ? 'last_updated' : ''} } }`;
  useEffect(() => {
    if (!id) return;
    request<{ object: Row }>(query, { id }).then(
      (data) => setState({ data, loading: false }),
      (error: ApiError) => setState({ error, loading: false }),
    );
  }, [query, id]);
  return state;
}

export function FormPage({ type, id }: { type: TypeDetails; id?: string }): ReactNode {
  const [{ return_url, id: _, ...preset }] = useUrlParams();
  const [round, setRound] = useState(0);
  const loaded = useObjectToEdit(type, id);
  const allowed = useMay(type, id)(id ? 'change' : 'add') ?? true;
  const back = localPath(return_url);
  const object = loaded.data?.object;
  const another = (kept: Drafts): void => {
    navigate(pathOf(type.key, 'add', { ...kept, return_url: back ?? '' }), { replace: true });
    setRound(round + 1);
  };
  const trail = [<Link href={pathOf(type.key)}>{capitalised(type.plural)}</Link>];
  if (object) trail.push(<Link href={pathOf(type.key, id)}>{object.display}</Link>);
  return (
    <Page
      narrow
      trail={trail}
      title={id ? `Edit ${object?.display ?? type.name}` : `New ${type.name}`}
      subtitle={!id && type.summary}
    >
      {allowed ? (
        <Loaded from={loaded}>
          {() => (
            <ObjectForm
              key={`${round} ${here()}`}
              address={here()}
              type={type}
              object={object}
              preset={presetDrafts(type.fields, preset)}
              onSaved={(rows) =>
                navigate(
                  back ??
                    (rows.length === 1
                      ? pathOf(type.key, rows[0]!.id)
                      : pathOf(type.key, undefined, { ordering: '-id' })),
                )
              }
              onAnother={id ? undefined : another}
              onCancel={() => navigate(back ?? pathOf(type.key, id))}
            />
          )}
        </Loaded>
      ) : (
        <Empty title={`You may not ${id ? `change this ${type.name}` : `add ${type.plural}`}`}>
          An administrator can give you the permission.
        </Empty>
      )}
    </Page>
  );
}
