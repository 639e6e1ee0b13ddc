import type { Model } from '@plinth/schema';
import { type GraphQLResolveInfo, isUnionType, Kind, type SelectionSetNode } from 'graphql';
import { namesFor } from '../read/derive.ts';
import { type Selection, selectionOf } from '../read/loaders.ts';
import { providerOf } from '../read/providers.ts';
import type { Context } from '../runtime/context.ts';

type Info = Pick<GraphQLResolveInfo, 'fieldNodes' | 'fragments' | 'schema'>;

function collect(
  info: Info,
  type: string,
  set: SelectionSetNode | undefined,
  seen: Set<string>,
): string[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return node.name.value;
    if (node.kind === Kind.FRAGMENT_SPREAD) {
      if (seen.has(node.name.value)) return [];
      seen.add(node.name.value);
    }
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : info.fragments[node.name.value];
    const on = fragment?.typeCondition?.name.value ?? type;
    const applies = on === type || isUnionType(info.schema.getType(on));
    return applies ? collect(info, type, fragment?.selectionSet, seen) : [];
  });
}

/** The names of the fields that are asked of this object. */
export function fieldsAt(info: Info, model: Model): string[] {
  return info.fieldNodes.flatMap((node) =>
    collect(info, model.graphql.type, node.selectionSet, new Set()),
  );
}

const known = new WeakMap<object, Map<Model, Selection>>();

/** The columns and counts that the fields asked of this object need, and no others. */
export function selectionAt(context: Context, info: Info, model: Model): Selection {
  let byModel = known.get(info.fieldNodes);
  if (!byModel) known.set(info.fieldNodes, (byModel = new Map<Model, Selection>()));
  let selection = byModel.get(model);
  if (!selection) {
    const fields = fieldsAt(info, model);
    const uses = (name: string): readonly string[] =>
      providerOf(context.runtime, model, name)?.uses ?? [name];
    selection = selectionOf(
      model,
      fields.flatMap(uses).flatMap((name) => namesFor(model, name)),
    );
    byModel.set(model, selection);
  }
  return selection;
}
