import { type Context, displaysOf, rowsById } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';

/** An object as a drawing shows it. */
export interface Drawn<R = AnyRow> {
  readonly row: R;
  readonly display: string;
  readonly href: string;
}

export const RESTRICTED = 'Restricted';

/** Those of the objects that the caller may view. */
export async function drawable<R extends AnyRow>(
  context: Context,
  model: Model<R>,
  ids: readonly unknown[],
): Promise<Map<unknown, Drawn<R>>> {
  const rows = [...(await rowsById(context, model, ids as number[])).values()];
  const displays = await displaysOf(context, model, rows);
  const base = `${context.request.origin}${model.consolePath}`;
  return new Map(
    rows.map((row, index) => [
      row.id,
      { row, display: displays[index]!, href: `${base}${row.id}/` },
    ]),
  );
}
