import { concealing, type Context } from '@plinth/kit';
import { findModel } from '@plinth/schema';
import { TemplateSyntaxError } from './dialect/tokens.ts';
import { translate } from './dialect/translate.ts';
import { compileFault } from './engine.ts';
import { environmentFault, type EnvironmentParams } from './environment.ts';
import { Answers } from './objects/answers.ts';
import { templateError, templateThreads } from './threads.ts';

export { Reference } from './objects/attributes.ts';

export interface TemplateOptions {
  /** A template's `environment_params`. */
  readonly params?: unknown;
  /** Offers the types, as in `dcim.Site.objects`. */
  readonly types?: boolean;
  /** The source of a template that is included, imported or extended. */
  readonly include?: (name: string) => Promise<string | undefined>;
}

const MAX_INCLUDES = 100;
const INCLUDE = /\b(?:include|extends|import|from)\s+(?:"([^"\n]+)"|'([^'\n]+)')/g;
const TYPE = /\b([a-z]+)\.([A-Z]\w*)\b/g;

/** What is wrong with a template's syntax, if anything. */
export function templateFault(source: string): string | undefined {
  try {
    return compileFault(translate(source, {}, true));
  } catch (error) {
    if (error instanceof TemplateSyntaxError) return error.message;
    throw error;
  }
}

/** The files that a template may load. No others are within its reach. */
export function includedBy(source: string): string[] {
  return [...source.matchAll(INCLUDE)].map(([, double, single]) => double ?? single!);
}

/** The template and all that it names, by name. The engine escapes HTML if a name ends so. */
async function sourcesOf(
  source: string,
  params: EnvironmentParams,
  { include }: TemplateOptions,
): Promise<Map<string, string>> {
  const sources = new Map([[params.autoescape ? '<template>.html' : '<template>', source]]);
  for (const text of sources.values()) {
    for (const name of includedBy(text)) {
      const found = sources.has(name) ? undefined : await include?.(name);
      if (found !== undefined) sources.set(name, found);
      if (sources.size > MAX_INCLUDES)
        throw templateError(`It includes more than ${MAX_INCLUDES} files.`);
    }
  }
  return sources;
}

function typesIn(source: string): [string, string][] {
  return [...source.matchAll(TYPE)]
    .map(([, app, name]): [string, string] => [app!, name!])
    .filter(([app, name]) => {
      const model = findModel(`${app}.${name.toLowerCase()}`);
      return model && !model.internal;
    });
}

/**
 * Renders Jinja2 in a thread with bounded time, memory and output. A `Reference` in the data is an
 * object, of which the template sees what the caller may view. Throws a `PlinthError` for a fault
 * of the template.
 */
export async function renderTemplate(
  context: Context,
  source: string,
  data: object,
  options: TemplateOptions = {},
): Promise<string> {
  const fault = environmentFault(options.params);
  if (fault) throw templateError(`environment_params: ${fault}`);
  const params = (options.params ?? {}) as EnvironmentParams;
  const sources = await sourcesOf(source, params, options);
  const answers = new Answers(concealing(context));
  try {
    const rendering = {
      templates: [...sources].map(([name, text]) => [name, translate(text, params)] as const),
      data: (await answers.objects.present(data)) as Record<string, unknown>,
      types: options.types ? [...sources.values()].flatMap(typesIn) : [],
      params,
    };
    return await context.runtime.use(templateThreads)(rendering, (question) =>
      answers.answer(question),
    );
  } catch (error) {
    throw error instanceof TemplateSyntaxError ? templateError(error.message) : error;
  }
}
