import { type Context, PlinthError } from '@plinth/kit';
import { Environment } from 'minijinja-js';

export interface TemplateOptions {
  /** Names the template in errors. */
  readonly name?: string;
}

function withEngine<T>(work: (engine: Environment) => T): T {
  const engine = new Environment();
  engine.enablePyCompat();
  engine.fuel = 1_000_000;
  try {
    return work(engine);
  } finally {
    engine.free();
  }
}

/** What is wrong with a template's syntax, if anything. */
export function templateFault(source: string): string | undefined {
  try {
    return void withEngine((engine) => engine.addTemplate('template', source));
  } catch (error) {
    return (error as Error).message;
  }
}

export function renderTemplate(
  _context: Context,
  source: string,
  data: Record<string, unknown>,
  _options: TemplateOptions = {},
): Promise<string> {
  try {
    return Promise.resolve(withEngine((engine) => engine.renderStr(source, data)));
  } catch (error) {
    return Promise.reject(new PlinthError('BAD_USER_INPUT', (error as Error).message));
  }
}
