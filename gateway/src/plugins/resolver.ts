import {
  admitted,
  type Context,
  type Guard,
  Guarded,
  mayOn,
  naming,
  type Plugin,
  pluginsOf,
  toId,
} from '@plinth/kit';
import { modelOf, objectTypeKind } from '@plinth/schema';
import { Arg, Ctx, Field, ID, ObjectType, Query, Resolver, Root } from 'type-graphql';

@ObjectType({ description: 'An enabled plugin.' })
class InstalledPlugin {
  @Field(() => String, { description: 'Its name.' })
  readonly name!: string;

  @Field(() => String, { description: 'Its version.' })
  readonly version!: string;

  @Field(() => String, { description: 'What it is for.' })
  readonly summary!: string;

  @Field(() => [String], { description: 'The types on whose pages it shows panels.' })
  panel_types(@Root() { panels = [] }: Plugin): string[] {
    return [...new Set(panels.flatMap(({ types }) => types))];
  }
}

@ObjectType({ description: 'A box that a plugin adds to the page of an object.' })
class PluginPanel {
  @Field(() => String, { description: 'Its heading.' })
  readonly title!: string;

  @Field(() => String, { description: 'Its content, as Markdown.' })
  readonly markdown!: string;
}

const mayViewIt: Guard = (context, args) =>
  mayOn('view', modelOf(naming('type', () => objectTypeKind().parse(args.type))))(context, args);

@Resolver()
export class PluginResolver {
  @Query(() => [InstalledPlugin], { description: 'The enabled plugins.' })
  @Guarded(admitted)
  plugins(@Ctx() context: Context): readonly Plugin[] {
    return pluginsOf(context.runtime);
  }

  @Query(() => [PluginPanel], { description: 'What plugins have to show of one object.' })
  @Guarded(mayViewIt)
  async plugin_panels(
    @Arg('type', () => String, { description: 'The type of the object, such as dcim.site.' })
    type: string,
    @Arg('id', () => ID, { description: 'The ID of the object.' }) id: string,
    @Ctx() context: Context,
  ): Promise<PluginPanel[]> {
    const panels = pluginsOf(context.runtime)
      .flatMap((plugin) => plugin.panels ?? [])
      .filter(({ types }) => types.includes(type));
    const texts = await Promise.all(
      panels.map((panel) => panel.render(context, { type, id: toId(id) })),
    );
    return panels.flatMap(({ title }, index) =>
      texts[index] ? [{ title, markdown: texts[index] }] : [],
    );
  }
}
