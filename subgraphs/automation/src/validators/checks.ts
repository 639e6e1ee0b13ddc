import { InvalidValue, quoted } from '@plinth/schema';
import { z } from 'zod';
import { matchesPattern, patternFault } from '../custom-fields/patterns.ts';
import { isUnset } from '../custom-fields/values.ts';

const bound = z.union([z.number(), z.string()]);

export const CHECKS = z
  .strictObject({
    eq: z.json(),
    neq: z.json(),
    min: bound,
    max: bound,
    min_length: z.int(),
    max_length: z.int(),
    regex: z.string().refine((source) => !patternFault(source), 'This is not a regular expression'),
    required: z.boolean(),
    prohibited: z.boolean(),
  })
  .partial();

export type Checks = z.infer<typeof CHECKS>;

function mismatch(regex: string, text: string): string | false {
  try {
    return !matchesPattern(regex, text) && `It must match the pattern ${regex}.`;
  } catch (error) {
    if (error instanceof InvalidValue) return error.message;
    throw error;
  }
}

/** The first way in which a value breaks the checks. Bounds, lengths and patterns pass over null. */
export function breachOf(checks: Checks, value: unknown): string | undefined {
  const { eq, neq, min, max, min_length: shortest, max_length: longest, regex } = checks;
  const equals = (other: unknown): boolean => JSON.stringify(value) === JSON.stringify(other);
  const always = [
    checks.required && isUnset(value) && 'It must not be empty.',
    checks.prohibited && !isUnset(value) && value !== false && 'It must be empty.',
    eq !== undefined && !equals(eq) && `It must be ${quoted(eq)}.`,
    neq !== undefined && equals(neq) && `It must not be ${quoted(neq)}.`,
  ];
  const text = String(value);
  const { length } = Array.isArray(value) ? value : [...text];
  const ifSet = (): (string | false)[] => [
    min !== undefined && (value as typeof min) < min && `It must be at least ${min}.`,
    max !== undefined && (value as typeof max) > max && `It must be at most ${max}.`,
    shortest !== undefined && length < shortest && `Its length must be at least ${shortest}.`,
    longest !== undefined && length > longest && `Its length must be at most ${longest}.`,
    regex !== undefined && mismatch(regex, text),
  ];
  return [...always, ...(value === null ? [] : ifSet())].find(
    (breach) => typeof breach === 'string',
  );
}
