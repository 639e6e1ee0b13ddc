import {
  ALWAYS,
  asSystem,
  type DynamicFilter,
  findRows,
  invalid,
  InvalidInput,
  parseParams,
  prepare,
  type WriteHook,
} from '@plinth/kit';
import { type AnyRow, type Json, quoted } from '@plinth/schema';
import { savedFilter, tableConfig } from '@plinth/schema/models';

const NAMED_BY: Readonly<Record<string, 'slug' | 'id'>> = { filter: 'slug', filter_id: 'id' };

/** NetBox saves the whole query string of a list. Saved filters do not nest. */
const NOT_FILTERS = new Set(['filter', 'filter_id', 'ordering', 'sort', 'page', 'per_page']);

/** `filter=<slug>` and `filter_id=<id>`. Several are joined as if their parameters were one list. */
export const savedFilterParam: DynamicFilter = async (context, model, name, values) => {
  if (!Object.hasOwn(NAMED_BY, name)) return undefined;
  if (values.length === 0) return ALWAYS;
  const column = NAMED_BY[name]!;
  const { userId, superuser } = context.caller;
  const usable = await findRows(
    asSystem(context, 'a shared filter is for anyone to use'),
    savedFilter,
    {
      where: {
        object_types: model.key,
        ...(!superuser && { $or: [{ shared: true }, { user: userId ?? 0 }] }),
      },
      select: ['slug', 'parameters'],
    },
  );
  const params = new Map<string, Json[]>();
  for (const value of values) {
    const saved = usable.find((row) => String(row[column]) === String(value));
    if (!saved)
      throw invalid(name, `No saved filter for ${model.plural} matches ${quoted(value)}.`);
    for (const [key, given] of Object.entries(saved.parameters))
      if (!NOT_FILTERS.has(key)) params.set(key, [params.get(key) ?? [], given].flat());
  }
  return parseParams(context, model, Object.fromEntries(params)).catch((error: unknown) => {
    throw error instanceof InvalidInput
      ? invalid(name, `The saved filter is broken: ${error.message}`)
      : error;
  });
};

/** Without a user it would be hidden from the one who saved it. */
export const anUnsharedViewIsItsWriters: WriteHook = prepare<AnyRow>(
  [savedFilter, tableConfig],
  (rows, { context }) => {
    const { userId, superuser } = context.caller;
    for (const row of rows) if (!row.shared && !superuser) row.user_id ??= userId;
  },
);
