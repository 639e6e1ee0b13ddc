import {
  asSystem,
  type Context,
  findRows,
  invalid,
  notFound,
  providerOf,
  type RowQuery,
  rowsById,
} from '@plinth/kit';
import {
  type AnyRow,
  isObject,
  type JsonObject,
  type Model,
  quoted,
  type RowOf,
} from '@plinth/schema';
import {
  configTemplate,
  dataFile,
  deviceRole,
  exportTemplate,
  platform,
} from '@plinth/schema/models';
import { Field, ID, ObjectType } from 'type-graphql';
import { Reference, renderTemplate } from '../templates/index.ts';
import { MAX_OBJECTS } from '../templates/objects/object-table.ts';

@ObjectType({ description: 'The result of a config template or an export template.' })
export class RenderedDocument {
  @Field(() => String, { description: 'The text.' })
  content!: string;

  @Field(() => ID, { description: 'The ID of the template.' })
  template_id!: number;

  @Field(() => String, { description: 'The name of the template.' })
  template_name!: string;

  @Field(() => String, { description: 'The media type of the text.' })
  mime_type!: string;

  @Field(() => String, { description: 'The name to save it under.' })
  file_name!: string;

  @Field(() => Boolean, { description: 'Whether a browser should save it instead of showing it.' })
  as_attachment!: boolean;
}

type Template = RowOf<typeof configTemplate> | RowOf<typeof exportTemplate>;

async function documentOf(
  context: Context,
  template: Template,
  data: object,
  usualName: string,
): Promise<RenderedDocument> {
  const include = async (path: string): Promise<string | undefined> => {
    if (template.data_source_id === null) return undefined;
    const system = asSystem(context, 'a template may include the files of its own data source');
    const [file] = await findRows(system, dataFile, {
      where: { source: template.data_source_id, path },
      select: ['data'],
    });
    return file && Buffer.from(file.data.slice('\\x'.length), 'hex').toString();
  };
  const params = template.environment_params;
  const extension = template.file_extension ? `.${template.file_extension}` : '';
  return {
    content: await renderTemplate(context, template.template_code, data, {
      params,
      types: true,
      include,
    }),
    template_id: template.id,
    template_name: template.name,
    mime_type: template.mime_type || 'text/plain; charset=utf-8',
    file_name: (template.file_name || usualName) + extension,
    as_attachment: template.as_attachment,
  };
}

function variables(given: unknown): JsonObject {
  if (given === undefined || given === null || isObject(given)) return (given ?? {}) as JsonObject;
  throw invalid('context', `Expected an object of variables, got ${quoted(given)}.`);
}

export async function renderConfigTemplate(
  context: Context,
  id: number,
  given: unknown,
): Promise<RenderedDocument> {
  const template = (await rowsById(context, configTemplate, [id])).get(id);
  if (!template) throw notFound(configTemplate, id);
  return documentOf(context, template, variables(given), template.name);
}

/** The host's own template, else that of its role, else that of its platform. */
async function assignedTemplate(context: Context, host: AnyRow): Promise<Template | undefined> {
  const system = asSystem(context, 'the right to render a host covers its template');
  const idIn = async (model: Model, id: unknown): Promise<unknown> =>
    (await rowsById(system, model, [id as number], { select: ['config_template_id'] })).get(
      id as number,
    )?.config_template_id;
  const id =
    host.config_template_id ??
    (await idIn(deviceRole, host.role_id)) ??
    (await idIn(platform, host.platform_id));
  return (await rowsById(system, configTemplate, [id as number])).get(id as number);
}

export interface ConfigRequest {
  readonly id: number;
  readonly templateId?: number;
  /** Variables that replace those of the config context. */
  readonly given: unknown;
}

export async function renderConfig(
  context: Context,
  model: Model,
  { id, templateId, given }: ConfigRequest,
): Promise<RenderedDocument> {
  const host = (await rowsById(context, model, [id])).get(id);
  if (!host) throw notFound(model, id);
  const template =
    templateId === undefined
      ? await assignedTemplate(context, host)
      : (await rowsById(context, configTemplate, [templateId])).get(templateId);
  if (!template && templateId !== undefined)
    throw invalid('config_template_id', 'There is no such config template.');
  if (!template)
    throw invalid(
      undefined,
      `This ${model.name}, its role and its platform have no config template.`,
    );
  const [merged] = await providerOf(context.runtime, model, 'config_context')!.load(
    [host],
    context,
    model,
  );
  const data = {
    ...(merged as JsonObject),
    ...variables(given),
    [model.key.split('.')[1]!]: new Reference(model.key, id),
  };
  return documentOf(context, template, data, (host.name as string | null) ?? 'config');
}

export async function renderExport(
  context: Context,
  model: Model,
  template: Template,
  query: RowQuery,
): Promise<RenderedDocument> {
  const rows = await findRows(context, model, { ...query, select: [], limit: MAX_OBJECTS + 1 });
  const queryset = rows.map(({ id }) => new Reference(model.key, id));
  return documentOf(
    context,
    template,
    { queryset },
    `plinth_${model.plural.toLowerCase().replaceAll(' ', '_')}`,
  );
}
