import { type ObjectProps, useData } from '@console';

/** The first of the records that name this object by `object_type` and `object_id`. */
export function useAttached<T>(
  { type, object }: ObjectProps,
  root: string,
  selection: string,
): T[] {
  const { data } = useData<{ rows: T[] }>(
    `query ($params: JSON) { rows: ${root}(params: $params, pagination: { limit: 24 }) { ${selection} } }`,
    { params: { object_type: type.key, object_id: object.id } },
  );
  return data?.rows ?? [];
}
