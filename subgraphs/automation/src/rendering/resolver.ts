import {
  admitted,
  allGuards,
  type Context,
  findRows,
  type Guard,
  Guarded,
  invalid,
  JsonScalar,
  may,
  mayOn,
  notFound,
  outsideConstraints,
  parseListArguments,
  PlinthError,
  requireGrant,
  rowsById,
  toId,
} from '@plinth/kit';
import { findModel, type Model, quoted } from '@plinth/schema';
import { configTemplate, device, exportTemplate, virtualMachine } from '@plinth/schema/models';
import { Arg, Args, ArgsType, Ctx, Field, ID, Query, Resolver } from 'type-graphql';
import {
  type ConfigRequest,
  renderConfig,
  renderConfigTemplate,
  RenderedDocument,
  renderExport,
} from './documents.ts';
import { graphsOf, linksOf, RenderedGraph, RenderedLink } from './links.ts';

const VARIABLES = { nullable: true, description: 'Variables for the template.' };

@ArgsType()
class HostArguments {
  @Field(() => ID, { description: 'Its ID.' })
  id!: string;

  @Field(() => ID, { nullable: true, description: 'Another template than the assigned one.' })
  config_template_id?: string | null;

  @Field(() => JsonScalar, VARIABLES)
  context?: unknown;
}

@ArgsType()
class ObjectArguments {
  @Field(() => String, { description: 'The type of the object, such as dcim.site.' })
  object_type!: string;

  @Field(() => ID, { description: 'The ID of the object.' })
  id!: string;
}

function requestOf({ id, config_template_id: template, context }: HostArguments): ConfigRequest {
  return { id: toId(id), templateId: template ? toId(template) : undefined, given: context };
}

function typeNamed(key: unknown): Model {
  const model = findModel(String(key));
  if (!model || model.internal) throw invalid('object_type', `There is no type ${quoted(key)}.`);
  return model;
}

const mayViewType: Guard = allGuards(admitted, (context, args) =>
  requireGrant(context, typeNamed(args.object_type), 'view'),
);

/** To REST, a host without the grant is as one outside its constraints: not found. */
const mayRender = (model: Model): Guard =>
  allGuards(may('view', model), async (context, { id }) => {
    if ((await rowsById(context, model, [toId(id)], { select: [] })).size === 0)
      throw notFound(model, String(id));
    if (
      (await rowsById(context, model, [toId(id)], { select: [], action: 'render_config' })).size ===
      0
    )
      throw outsideConstraints(model, 'render_config', toId(id));
  });

async function visible(
  context: Context,
  { object_type, id }: ObjectArguments,
): Promise<[Model, number]> {
  const model = typeNamed(object_type);
  if ((await rowsById(context, model, [toId(id)], { select: [] })).size === 0)
    throw notFound(model, id);
  return [model, toId(id)];
}

@Resolver()
export class RenderingResolver {
  @Query(() => RenderedDocument, {
    description: 'The configuration of a device. Needs the action render_config.',
  })
  @Guarded(mayRender(device))
  device_render_config(
    @Ctx() context: Context,
    @Args(() => HostArguments) args: HostArguments,
  ): Promise<RenderedDocument> {
    return renderConfig(context, device, requestOf(args));
  }

  @Query(() => RenderedDocument, {
    description: 'The configuration of a virtual machine. Needs the action render_config.',
  })
  @Guarded(mayRender(virtualMachine))
  virtual_machine_render_config(
    @Ctx() context: Context,
    @Args(() => HostArguments) args: HostArguments,
  ): Promise<RenderedDocument> {
    return renderConfig(context, virtualMachine, requestOf(args));
  }

  @Query(() => RenderedDocument, {
    description: 'Renders a config template with the given variables.',
  })
  @Guarded(mayOn('view', configTemplate))
  config_template_render(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the template.' }) id: string,
    @Arg('context', () => JsonScalar, VARIABLES) given: unknown,
  ): Promise<RenderedDocument> {
    return renderConfigTemplate(context, toId(id), given);
  }

  @Query(() => RenderedDocument, {
    description: 'Renders a list of objects with an export template.',
  })
  @Guarded(mayViewType)
  async export_template_render(
    @Ctx() context: Context,
    @Arg('object_type', () => String, { description: 'The type to list, such as dcim.site.' })
    key: string,
    @Arg('name', () => String, { description: 'The name of the template.' }) name: string,
    @Arg('params', () => JsonScalar, { nullable: true, description: 'REST-style filters.' })
    params: unknown,
    @Arg('ordering', () => [String], { nullable: true, description: 'Fields to sort by.' })
    ordering?: string[] | null,
  ): Promise<RenderedDocument> {
    const model = typeNamed(key);
    const [template] = await findRows(context, exportTemplate, {
      where: { object_types: key, name },
      limit: 1,
    });
    if (!template)
      throw new PlinthError(
        'NOT_FOUND',
        `There is no export template ${quoted(name)} for ${model.plural}.`,
      );
    return renderExport(
      context,
      model,
      template,
      await parseListArguments(context, model, { params, ordering }),
    );
  }

  @Query(() => [RenderedLink], { description: 'The custom links of an object.' })
  @Guarded(mayViewType)
  async object_links(
    @Ctx() context: Context,
    @Args(() => ObjectArguments) args: ObjectArguments,
  ): Promise<RenderedLink[]> {
    return linksOf(context, ...(await visible(context, args)));
  }

  @Query(() => [RenderedGraph], { description: 'Those graphs of an object that you may view.' })
  @Guarded(mayViewType)
  async object_graphs(
    @Ctx() context: Context,
    @Args(() => ObjectArguments) args: ObjectArguments,
  ): Promise<RenderedGraph[]> {
    return graphsOf(context, ...(await visible(context, args)));
  }
}
