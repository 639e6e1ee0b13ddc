import { PlinthError } from '@plinth/kit';
import { InvalidValue, type Model, parseMoment } from '@plinth/schema';
import type { Call } from './endpoint.ts';
import type { Shape } from './shape.ts';

/** The shape's selection, with what the ETag is made of. */
export function withVersion(model: Model, { selection }: Shape): string {
  return model.fields.has('last_updated')
    ? `${selection.slice(0, -1)} _version: last_updated}`
    : selection;
}

export function etagHeader({ _version }: Record<string, unknown>): Record<string, string> {
  return typeof _version === 'string' ? { etag: `W/"${_version}"` } : {};
}

/** The `last_updated` that `If-Match` insists on. Of several, only the latest can still hold. */
export function expectedVersion(model: Model, { headers }: Call): string | undefined {
  const header = headers['if-match']?.trim();
  if (!header || header === '*' || !model.fields.has('last_updated')) return undefined;
  const versions = header.split(',').flatMap((tag) => {
    try {
      return parseMoment(tag.trim().replace(/^(W\/)?"|"$/g, ''));
    } catch (error) {
      if (error instanceof InvalidValue) return [];
      throw error;
    }
  });
  const latest = versions.sort((a, b) => Date.parse(a) - Date.parse(b)).at(-1);
  if (!latest) throw new PlinthError('STALE', `If-Match holds no ETag of this ${model.name}.`);
  return latest;
}
