import {
  asSystem,
  cached,
  type Context,
  effect,
  findRows,
  type Input,
  provide,
  type Provider,
  rule,
  type WriteHook,
} from 'plinth/plugin';
import { adaptersOf } from '../adapters/load.ts';
import { type Detail, DETAIL_FIELDS, newCircuitDetail } from '../models/detail.ts';
import { type Order, order } from '../models/order.ts';
import { canEdit } from '../models/workflow.ts';
import { serviceFor } from '../services/registry.ts';

function detailIn(input: Input): Partial<Detail> {
  return Object.fromEntries(
    DETAIL_FIELDS.flatMap((name) => (input[name] === undefined ? [] : [[name, input[name]]])),
  );
}

const referencesExist = rule(order, async (rows, { callerContext, input, refuse }) => {
  const adapters = await adaptersOf(callerContext.runtime);
  for (const row of rows.filter(canEdit))
    for (const fault of await serviceFor(row).checkReferences(
      callerContext,
      adapters,
      row,
      detailIn(input(row)),
    ))
      refuse(row, ...fault);
});

const detailsAreSaved = effect(order, async (rows, { callerContext, input }) => {
  const adapters = await adaptersOf(callerContext.runtime);
  for (const row of rows) {
    const given = detailIn(input(row));
    if (Object.keys(given).length > 0)
      await serviceFor(row).saveDetail?.(callerContext, adapters, row, given);
  }
});

export const inputHooks: readonly WriteHook[] = [referencesExist, detailsAreSaved];

function detailsOf(context: Context, rows: readonly Order[]): Promise<Map<number, Detail>> {
  const ids = rows.map(({ id }) => id);
  return cached(context, `${newCircuitDetail.key} ${ids.join()}`, async () => {
    const details = await findRows(
      asSystem(context, 'a detail is part of its order'),
      newCircuitDetail,
      { where: { order_id__in: ids } },
    );
    return new Map(details.map((detail) => [detail.order_id, detail]));
  });
}

export const outputProviders: readonly Provider[] = [
  provide(order, 'circuit_display', ['circuit_id'], async (rows, context) => {
    const ids = rows.flatMap(({ circuit_id }) => circuit_id ?? []);
    const names = await (await adaptersOf(context.runtime)).circuits.displayNames(context, ids);
    const byId = new Map(ids.map((id, place) => [id, names[place]]));
    return rows.map(({ circuit_id }) => byId.get(circuit_id ?? 0) ?? null);
  }),
  ...DETAIL_FIELDS.map((name) =>
    provide(order, name, [], async (rows, context) => {
      const details = await detailsOf(context, rows);
      return rows.map(({ id }) => details.get(id)?.[name] ?? null);
    }),
  ),
];
