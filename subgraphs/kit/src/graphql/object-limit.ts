import { z } from 'zod';
import type { Context } from '../runtime/context.ts';
import { PlinthError } from '../runtime/errors.ts';
import { type Setting, setting } from '../runtime/settings.ts';

export const maxObjects: Setting<number> = setting(
  'MAX_OBJECTS_PER_REQUEST',
  z.coerce.number().int().min(1).default(500_000),
  'The most objects in one answer, nested ones included.',
);

export function tooManyObjects({ runtime }: Context): PlinthError {
  return new PlinthError(
    'LIMIT_EXCEEDED',
    `The answer would hold more than the ${runtime.settings.get(maxObjects)} objects that ${maxObjects.name} allows. Ask for it in pages.`,
  );
}

/** One more than an answer may hold: enough to know that it is too long, without loading it. */
export function rowCeiling({ runtime }: Context): number {
  return runtime.settings.get(maxObjects) + 1;
}
