import { type AnyRow, findModel, genericColumns, type Model, modelOf } from '@plinth/schema';

export interface Target {
  readonly model: Model;
  readonly id: number;
  readonly cascades: boolean;
}

export const nameOf = ({ model, id }: { model: Model; id: number }): string => `${model.key} ${id}`;

/** The objects that the given columns and many-to-many IDs of a row lead to. */
export function targetsOf(model: Model, row: AnyRow): Target[] {
  return [...model.fields].flatMap(([name, field]): Target[] => {
    if (field.role === 'many') {
      const ids = (row[name] ?? []) as number[];
      return ids.map((id) => ({ model: modelOf(field.to), id, cascades: false }));
    }
    if ((field.role !== 'link' && field.role !== 'generic') || field.onDelete === 'keep') return [];
    const [type, id] =
      field.role === 'link'
        ? [field.to, row[`${name}_id`]]
        : genericColumns(name, field).map((column) => row[column]);
    const target = findModel(String(type));
    if (!target || typeof id !== 'number') return [];
    return [{ model: target, id, cascades: field.onDelete === 'cascade' }];
  });
}
