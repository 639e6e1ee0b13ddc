import { grantOf, invalid } from '@plinth/kit';
import { allModels, isObject, type Model, modelOf } from '@plinth/schema';
import { configTemplate, device, virtualMachine } from '@plinth/schema/models';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { Form } from '../form.ts';
import { orderingOf, paramsOf } from '../reads.ts';
import { briefShape } from '../shape.ts';

interface Rendered {
  readonly content: string;
  readonly template_id: string;
  readonly mime_type: string;
  readonly file_name: string;
  readonly as_attachment: boolean;
}

const RENDERED = '{ content template_id mime_type file_name as_attachment }';
const PLAIN_TEXT = 'text/plain; charset=utf-8';
const WITH_GRAPHS = ['dcim.site', 'dcim.device', 'dcim.interface', 'circuits.provider'];

/** A template may make HTML, which must not act with the reader's sign-in. */
const INERT = {
  'content-security-policy':
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  'x-content-type-options': 'nosniff',
};

function variablesOf({ body = {} }: Call): Record<string, unknown> {
  const given = body instanceof Form ? Object.fromEntries(body.entries) : body;
  if (!isObject(given)) throw invalid('detail', 'Expected an object of variables.');
  return given;
}

/** The text alone for a client that asks for text, otherwise JSON that also names the template. */
async function configAnswer(call: Call, { content, template_id }: Rendered): Promise<unknown> {
  if (call.query.get('format') === 'txt' || /^\s*text\/plain/.test(call.headers.accept ?? ''))
    return new Answer(200, content, { ...INERT, 'content-type': PLAIN_TEXT });
  const shape = briefShape(configTemplate);
  const id = Number(template_id);
  const rows = !grantOf(call.context, configTemplate, 'view')
    ? []
    : (
        await call.graphql<{ rows: Record<string, unknown>[] }>(
          `query ($params: JSON) { rows: config_template_list(params: $params) ${shape.selection} }`,
          { params: { id } },
        )
      ).rows;
  return {
    configtemplate: rows[0] ? shape.present(rows[0], call.context.request.origin) : { id },
    content,
  };
}

const renderConfig = (model: Model): Endpoint => ({
  method: 'POST',
  path: `${model.rest!.path}{id}/render-config/`,
  summary: `Renders the configuration of the ${model.name}. The body holds more variables, or a \`config_template_id\`.`,
  async answer(call) {
    const { config_template_id: template, ...context } = variablesOf(call);
    if (typeof template === 'object' && template)
      throw invalid('config_template_id', 'Expected an ID.');
    const { rendered } = await call.graphql<{ rendered: Rendered }>(
      `query ($id: ID!, $template: ID, $context: JSON) {
        rendered: ${model.graphql.field}_render_config(id: $id, config_template_id: $template, context: $context) ${RENDERED} }`,
      {
        id: call.id,
        template:
          template === undefined || template === null ? undefined : String(template as string),
        context,
      },
    );
    return configAnswer(call, rendered);
  },
});

const render: Endpoint = {
  method: 'POST',
  path: '/api/extras/config-templates/{id}/render/',
  summary: 'Renders the template with the variables in the body.',
  async answer(call) {
    const { rendered } = await call.graphql<{ rendered: Rendered }>(
      `query ($id: ID!, $context: JSON) { rendered: config_template_render(id: $id, context: $context) ${RENDERED} }`,
      { id: call.id, context: variablesOf(call) },
    );
    return configAnswer(call, rendered);
  },
};

function fileAnswer({ content, mime_type, file_name, as_attachment }: Rendered): Answer {
  const ascii = file_name.replace(/[^\w .-]/g, '_');
  const exact =
    ascii === file_name
      ? ''
      : `; filename*=UTF-8''${encodeURIComponent(file_name).replace(/['()*]/g, '_')}`;
  return new Answer(200, Buffer.from(content), {
    ...INERT,
    'content-type': /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/.test(mime_type) ? mime_type : PLAIN_TEXT,
    ...(as_attachment && { 'content-disposition': `attachment; filename="${ascii}"${exact}` }),
  });
}

/** Takes over a type's list where `export` names a template. */
const exportOf = (model: Model): Endpoint => ({
  method: 'GET',
  path: model.rest!.path,
  summary: `Renders ${model.plural} with the export template that \`export\` names.`,
  when: ({ query }) => !!query.get('export'),
  async answer({ graphql, query }) {
    const { rendered } = await graphql<{ rendered: Rendered }>(
      `query ($type: String!, $name: String!, $params: JSON, $ordering: [String!]) {
        rendered: export_template_render(object_type: $type, name: $name, params: $params, ordering: $ordering) ${RENDERED} }`,
      {
        type: model.key,
        name: query.get('export'),
        params: paramsOf(model, query),
        ordering: orderingOf(model, query),
      },
    );
    return fileAnswer(rendered);
  },
});

const listedFor = (model: Model, path: string, field: string, selection: string): Endpoint => ({
  method: 'GET',
  path: `${model.rest!.path}{id}/${path}/`,
  summary: `The ${path.replace('-', ' ')} of the ${model.name}.`,
  async answer({ graphql, id }) {
    const { items } = await graphql<{ items: { id: string }[] }>(
      `query ($type: String!, $id: ID!) { items: ${field}(object_type: $type, id: $id) { id ${selection} error } }`,
      { type: model.key, id },
    );
    return items.map((item) => ({ ...item, id: Number(item.id) }));
  },
});

/** For all types, plugins' too, so it is called once they are registered. */
export function renderingActionsOfTypes(): Endpoint[] {
  const served = allModels().filter(({ rest }) => rest);
  return [
    ...served.map(exportOf),
    ...served
      .filter(({ features }) => features.has('custom_links'))
      .map((model) =>
        listedFor(
          model,
          'custom-links',
          'object_links',
          'text url group_name button_class new_window',
        ),
      ),
  ];
}

export const renderingActions: readonly Endpoint[] = [
  renderConfig(device),
  renderConfig(virtualMachine),
  render,
  ...WITH_GRAPHS.map((key) =>
    listedFor(modelOf(key), 'graphs', 'object_graphs', 'name embed_url embed_link'),
  ),
];
