import { modelOf } from '@plinth/schema';
import { listed } from '../asked-shape.ts';
import type { Call, Endpoint } from '../endpoint.ts';
import { pageOf, windowOf } from '../paging.ts';
import { unionShape } from '../shape.ts';

type Data = Record<string, unknown>;

const LARGEST_PAGE = 1000;

let operation: string | undefined;

async function search(call: Call): Promise<unknown> {
  const { query, context } = call;
  const shape = unionShape('any');
  operation ??= `query ($q: String!, $mode: String, $types: [String!], $limit: Int, $offset: Int) {
    counted: search_count(q: $q, mode: $mode, types: $types) { total is_exact }
    hits: search(q: $q, mode: $mode, types: $types, limit: $limit, offset: $offset) {
      object_type object_id field value weight highlights { start end } context { field label value }
      object ${shape.selection}
    }
  }`;
  const { offset, limit: asked = Infinity } = windowOf(call);
  const limit = Math.min(asked, LARGEST_PAGE);
  const types = listed(query, 'types');
  const { counted, hits } = await call.graphql<{
    counted: { total: number; is_exact: boolean };
    hits: Data[];
  }>(operation, {
    q: query.get('q') ?? '',
    mode: query.get('mode') || undefined,
    types: types.length > 0 ? types : undefined,
    limit: limit + 1,
    offset,
  });
  const { origin } = context.request;
  const results = hits.slice(0, limit).map(({ object, ...hit }) => {
    const { consolePath } = modelOf(hit.object_type as string);
    const id = Number(hit.object_id);
    const address = consolePath ? `${origin}${consolePath}${id}/` : null;
    return {
      ...hit,
      object_id: id,
      display_url: address,
      object: object && shape.present(object as Data, origin),
    };
  });
  // The extra hit, not the count, tells whether a page follows: the count may stop short.
  const page = pageOf(call, { limit, offset }, hits.length > limit ? Infinity : 0, results);
  return { ...page, count: counted.total, count_is_exact: counted.is_exact };
}

export const searchActions: Endpoint[] = [
  {
    method: 'GET',
    path: '/api/search/',
    summary: 'Finds objects of any type, the best match first.',
    parameters: {
      q: 'Words, "phrases", -words to avoid, and filters such as `type:device site:ams1`.',
      mode: '`partial`, `exact`, `starts_with`, `ends_with`, `glob` or `regex`.',
      types: 'Only these, such as `dcim.site,dcim.rack`.',
      limit: 'The size of a page.',
      offset: 'How many hits to skip.',
    },
    answer: search,
  },
];
