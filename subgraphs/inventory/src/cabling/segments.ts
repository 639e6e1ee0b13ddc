import { asSystem, type Context, rowsById } from '@plinth/kit';
import { type Model, modelOf } from '@plinth/schema';
import { type PathNode, refOf, typeOfNode } from './nodes.ts';
import { pathsById } from './stored-paths.ts';

export interface Segment {
  readonly near: readonly PathNode[];
  readonly links: readonly PathNode[];
  readonly far: readonly PathNode[];
}

const LINK_TYPES = ['dcim.cable', 'wireless.wirelesslink'];

function segmentsOf(path: readonly PathNode[][]): Segment[] {
  const segments: Segment[] = [];
  for (let step = 0; step < path.length; step += 3) {
    const [near = [], links = [], far = []] = path.slice(step, step + 3);
    // A circuit lands in its site or provider network without a link.
    const lands = links.some((node) => !LINK_TYPES.includes(typeOfNode(node)));
    segments.push(lands ? { near, links: [], far: links } : { near, links, far });
  }
  return segments;
}

/** The stored path of an endpoint. Where it ends at a bridged interface, it goes on from the bridge. */
export async function segmentsFrom(caller: Context, model: Model, id: number): Promise<Segment[]> {
  const context = asSystem(caller, 'following a path whose objects are checked one by one');
  const load = async (type: Model, one: unknown) =>
    (await rowsById(context, type, [one as number])).get(one as number);
  const segments: Segment[] = [];
  const followed = new Set<number>();
  let origin = await load(model, id);
  while (origin) {
    const [stored] = (await pathsById(context, [origin._path_id])).values();
    if (!stored || followed.has(stored.id)) break;
    followed.add(stored.id);
    const { path, is_complete } = stored;
    segments.push(...segmentsOf(path));
    const [last, another] = path.at(-1)!.map(refOf);
    const end =
      is_complete && last && !another ? await load(modelOf(last.type), last.id) : undefined;
    origin = end?.bridge_id ? await load(model, end.bridge_id) : undefined;
  }
  return segments;
}
