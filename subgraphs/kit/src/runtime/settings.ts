import { z } from 'zod';

export interface Setting<T = unknown> {
  readonly name: string;
  readonly description: string;
  /** Parses the environment variable's text, which is undefined when it is unset or empty. */
  readonly schema: z.ZodType<T>;
}

const declared = new Map<string, Setting>();

/** Declares an environment variable, beside the code that reads it. */
export function setting<T>(name: string, schema: z.ZodType<T>, description: string): Setting<T> {
  const declaration = { name, schema, description };
  declared.set(name, declaration);
  return declaration;
}

export function allSettings(): Setting[] {
  return [...declared.values()].sort((a, b) => a.name.localeCompare(b.name));
}

/** For a setting that holds JSON of the given shape. */
export function jsonSetting<T>(shape: z.ZodType<T>): z.ZodType<T> {
  return z
    .string()
    .transform((text, context): unknown => {
      try {
        return JSON.parse(text);
      } catch {
        context.addIssue({ code: 'custom', message: 'This is not valid JSON' });
        return z.NEVER;
      }
    })
    .pipe(shape);
}

/** For a setting that lists words, separated by commas or spaces. */
export const listSetting: z.ZodType<string[]> = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean));

export class InvalidSettings extends Error {}

export class Settings {
  private readonly values = new Map<Setting, unknown>();

  /** Checks every declared setting, and reports all that are wrong at once. */
  constructor(private readonly environment: Readonly<Record<string, string | undefined>>) {
    const complaints = allSettings().flatMap((declaration) => {
      const { error } = declaration.schema.safeParse(environment[declaration.name] || undefined);
      return (error?.issues ?? []).map(
        ({ path, message }) =>
          `${[declaration.name, ...path].join('.')}: ${message}. ${declaration.description}`,
      );
    });
    if (complaints.length > 0) throw new InvalidSettings(complaints.join('\n'));
  }

  get<T>(declaration: Setting<T>): T {
    if (!this.values.has(declaration)) {
      this.values.set(
        declaration,
        declaration.schema.parse(this.environment[declaration.name] || undefined),
      );
    }
    return this.values.get(declaration) as T;
  }
}
