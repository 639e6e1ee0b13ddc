import type { Model } from '@plinth/schema';
import { z } from 'zod';
import type { Context } from '../runtime/context.ts';
import { setting } from '../runtime/settings.ts';

const REVEAL_REFERENCES = setting(
  'REVEAL_REFERENCES',
  z.stringbool().default(false),
  'Whether a link shows the brief form of a target that the caller may not view, as in NetBox.',
);

const IN_EVERY_BRIEF = ['id', 'pk', 'display', 'class_type', '__typename'];

/** Whether a link shows these fields of its target even to a caller who may not view it. */
export function revealsBrief(
  { runtime }: Context,
  { brief = [], access }: Model,
  fields: () => readonly string[],
): boolean {
  if (!runtime.settings.get(REVEAL_REFERENCES) || access?.privateTo) return false;
  const shown = [...IN_EVERY_BRIEF, ...brief];
  return fields().every((name) => shown.includes(name) || shown.includes(name.replace(/_id$/, '')));
}
