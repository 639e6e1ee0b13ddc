import type { Model } from '@plinth/schema';
import { briefShape, fullNames, fullShape, restName, type Shape, shapeOf } from './shape.ts';

/** The values of a parameter that may be repeated, or list several with commas. */
export function listed(query: URLSearchParams, name: string): string[] {
  return query
    .getAll(name)
    .flatMap((value) => value.split(','))
    .map((value) => value.trim())
    .filter(Boolean);
}

/** The form that `fields`, `omit`, `exclude` and `brief` ask for. Unknown names are passed over. */
export function askedShape(model: Model, query: URLSearchParams): Shape {
  const keeping = (keep: (name: string) => boolean): Shape =>
    shapeOf(
      model,
      fullNames(model).filter((name) => keep(restName(model, name))),
    );
  const fields = listed(query, 'fields');
  if (fields.length > 0) return keeping((name) => fields.includes(name));
  if (query.get('brief') && !/^(false|0)$/i.test(query.get('brief')!)) return briefShape(model);
  const omitted = [...listed(query, 'omit'), ...listed(query, 'exclude')];
  return omitted.length > 0 ? keeping((name) => !omitted.includes(name)) : fullShape(model);
}
