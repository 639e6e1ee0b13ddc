import { z } from 'zod';

const delimiter = z.string().min(1).max(10);

const PARAMS = z
  .strictObject({
    trim_blocks: z.boolean(),
    lstrip_blocks: z.boolean(),
    keep_trailing_newline: z.boolean(),
    autoescape: z.boolean(),
    newline_sequence: z.enum(['\n', '\r\n', '\r']),
    undefined: z.enum([
      'jinja2.Undefined',
      'jinja2.StrictUndefined',
      'jinja2.ChainableUndefined',
      'jinja2.DebugUndefined',
    ]),
    block_start_string: delimiter,
    block_end_string: delimiter,
    variable_start_string: delimiter,
    variable_end_string: delimiter,
    comment_start_string: delimiter,
    comment_end_string: delimiter,
    // These tune Jinja2's own caching and change no result.
    auto_reload: z.boolean(),
    cache_size: z.number(),
    optimized: z.boolean(),
  })
  .partial();

/** Options of a Jinja2 environment, under Jinja2's names. */
export type EnvironmentParams = z.infer<typeof PARAMS>;

/** What is wrong with a template's `environment_params`, if anything. */
export function environmentFault(params: unknown): string | undefined {
  const issues = PARAMS.safeParse(params ?? {}).error?.issues;
  return issues?.map(({ path, message }) => `${[...path, message].join(': ')}.`).join(' ');
}
