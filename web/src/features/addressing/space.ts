import { can, type Data, type Drafts, type ObjectProps, type Row, useData } from '@console';
import { childPrefixes } from './children.ts';
import { ipOf, type Span, spanOf, without } from './spans.ts';

const MOST_CHILDREN = 5000;

/** What something carved from a parent starts with. */
export function inherited(parent: Row): Drafts {
  return {
    vrf: parent.vrf ? String(parent.vrf_id) : '',
    tenant: parent.tenant ? String(parent.tenant_id) : '',
  };
}

/** The stretches of a prefix or an aggregate that no child prefix covers. */
export function useFreeSpace({ type, object }: ObjectProps): Data<Span[]> {
  const isPrefix = type.key === 'ipam.prefix';
  const { data, ...state } = useData<{ rows: { prefix: string }[] }>(
    isPrefix
      ? 'query ($id: ID!) { rows: prefix_available_prefixes(id: $id) { prefix } }'
      : `query ($params: JSON) { rows: prefix_list(params: $params, ordering: ["prefix"], pagination: { limit: ${MOST_CHILDREN} }) { id prefix } }`,
    isPrefix ? { id: object.id } : { params: { ...childPrefixes(object), depth: 0 } },
  );
  if (!data) return state;
  const [whole, spans] = [spanOf(object.prefix), data.rows.map(({ prefix }) => spanOf(prefix))];
  if (isPrefix) return { ...state, data: without(whole, without(whole, spans)) };
  // Beyond the children that were read, nothing is known to be free.
  return {
    ...state,
    data: without(
      spans.length < MOST_CHILDREN ? whole : { ...whole, last: spans.at(-1)!.last },
      spans,
    ),
  };
}

/** The ranges of a prefix whose addresses are all taken, although none is recorded. */
export function usePopulatedRanges(parent: Row): Span[] {
  const { data } = useData<{ rows: Record<'start_address' | 'end_address', string>[] }>(
    !!parent.prefix &&
      can('view', 'ipam.iprange') &&
      'query ($params: JSON) { rows: ip_range_list(params: $params) { id start_address end_address } }',
    { params: { parent: parent.prefix, vrf_id: parent.vrf_id ?? 'null', mark_populated: true } },
  );
  return (data?.rows ?? []).map((range) => ({
    first: ipOf(range.start_address).value,
    last: ipOf(range.end_address).value,
  }));
}

export function vidSpans(group: Row): Span[] {
  return (group.vid_ranges as string[]).map((range) => {
    const [first, beyond] = range.match(/\d+/g)!.map(BigInt);
    return { first: first!, last: beyond! - 1n };
  });
}
