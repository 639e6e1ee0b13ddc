import { type Context, declareUnion, type Guard, invalid, loadObject, mayOn } from '@plinth/kit';
import { type AnyRow, modelOf, quoted } from '@plinth/schema';
import type { GraphQLResolveInfo } from 'graphql';
import { CABLED_TYPES, type PathNode, refOf } from './nodes.ts';

/** The GraphQL union of all that a path can hold. */
export const PATH_OBJECT: string = declareUnion('PathObject', [
  ...CABLED_TYPES,
  'dcim.cable',
  'wireless.wirelesslink',
  'circuits.providernetwork',
  'dcim.location',
  'dcim.region',
  'dcim.site',
  'dcim.sitegroup',
]);

/** The objects for the field being resolved, without those that the caller may not view. */
export async function visibleObjects(
  context: Context,
  info: GraphQLResolveInfo,
  nodes: readonly PathNode[],
): Promise<AnyRow[]> {
  const objects = await Promise.all(nodes.map((node) => loadObject(context, info, refOf(node))));
  return objects.filter((object) => !!object);
}

/** The caller may view the object that the arguments `type` and `id` name. */
export function mayViewOneOf(types: readonly string[]): Guard {
  return (context, args) => {
    if (!types.includes(args.type as string))
      throw invalid(
        'type',
        `${quoted(args.type)} cannot be used here. Choose from ${types.join(', ')}.`,
      );
    return mayOn('view', modelOf(args.type as string))(context, args);
  };
}
