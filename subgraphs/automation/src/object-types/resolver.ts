import { admitted, type Context, grantOf, Guarded, naming } from '@plinth/kit';
import { type Model, modelOf, modelsIn, objectTypeKind } from '@plinth/schema';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { customFields, customFilters } from './custom-fields.ts';
import { declaredFields } from './fields.ts';
import { declaredFilters, waysBack } from './relations.ts';
import { TypeDescription } from './types.ts';

/** Its longer lists are getters, so that only those which a query selects are worked out. */
function describeType(context: Context, model: Model): TypeDescription {
  const { key, app, name, plural, summary, graphql, operations, changesRelateTo: whole } = model;
  const actions = ['view', 'add', 'change', 'delete', ...(model.actions ?? [])];
  const possible = context.caller.readOnly ? ['view'] : actions;
  const permitted = possible.filter((action) => grantOf(context, model, action));
  const viewable = permitted.length > 0;
  const custom = async <T>(list: () => Promise<T[]>): Promise<T[]> => (viewable ? list() : []);
  return {
    ...{ key, app, name, plural, summary, operations, actions, permitted },
    console_path: model.consolePath,
    rest_path: model.rest?.path,
    graphql_name: graphql.name,
    graphql_type: graphql.type,
    graphql_field: graphql.field,
    features: [...model.features],
    tree: !!model.tree,
    colored: model.columns.has('color'),
    belongs_to: model.fields.get(whole ?? '')?.role === 'link' ? whole : undefined,
    constrained: permitted.filter((action) => grantOf(context, model, action) !== true),
    list_columns: model.listColumns ?? [],
    search_shows: model.searchShows ?? [],
    get clone() {
      const copied = custom(() => customFields(context, model, (one) => one.is_cloneable));
      return copied.then((more) => [...(model.clone ?? []), ...more.map((field) => field.name)]);
    },
    get fields() {
      const added = custom(() => customFields(context, model));
      return added.then((more) => [...declaredFields(model), ...more]);
    },
    get ways_back() {
      return waysBack(model);
    },
    get filters() {
      const added = custom(() => customFilters(context, model));
      return added.then((more) => [...declaredFilters(model), ...more]);
    },
  };
}

@Resolver()
export class ObjectTypesResolver {
  @Query(() => [TypeDescription], {
    description: 'The declarations of the object types, and what you may do to each.',
  })
  @Guarded(admitted)
  object_types(
    @Ctx() context: Context,
    @Arg('keys', () => [String], { nullable: true, description: 'Only these, as in dcim.site.' })
    keys?: string[] | null,
  ): TypeDescription[] {
    const chosen = naming('keys', () => keys?.map((key) => modelOf(objectTypeKind().parse(key))));
    return (chosen ?? modelsIn('any')).map((model) => describeType(context, model));
  }
}
