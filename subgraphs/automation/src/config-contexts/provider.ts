import { type Context, provide, type Provider } from '@plinth/kit';
import type { AnyRow, JsonObject, Model } from '@plinth/schema';
import { device, virtualMachine } from '@plinth/schema/models';
import { type ActiveContext, activeContexts, ASSIGNMENTS, membershipsOf } from './assignments.ts';
import { deepMerge } from './merge.ts';

/** The config contexts that apply to each host, weakest first. Hosts that are alike share a list. */
export async function contextsFor(
  context: Context,
  model: Model,
  hosts: readonly AnyRow[],
): Promise<ActiveContext[][]> {
  const contexts = await activeContexts(context);
  const used = ASSIGNMENTS.filter(({ name }) => contexts.some(({ limits }) => limits[name]));
  const membersOf = await membershipsOf(context, model, hosts, used);
  const tests = contexts.map((one) => ({
    one,
    limits: used.flatMap(({ name }, place) =>
      one.limits[name] ? { place, ids: new Set(one.limits[name]) } : [],
    ),
  }));
  const known = new Map<string, ActiveContext[]>();
  return hosts.map((host) => {
    const memberships = used.map((assignment) => membersOf(host, assignment));
    const likeness = memberships.join(' ');
    if (!known.has(likeness)) {
      const passed = tests.filter(({ limits }) =>
        limits.every(({ place, ids }) => memberships[place]!.some((id) => ids.has(id))),
      );
      known.set(
        likeness,
        passed.map(({ one }) => one),
      );
    }
    return known.get(likeness)!;
  });
}

export function decidingColumns(model: Model): string[] {
  const columns = new Set(ASSIGNMENTS.map(({ column }) => column));
  return [...columns].filter((column) => column !== 'id' && model.columns.has(column));
}

async function mergedContexts(
  hosts: readonly AnyRow[],
  context: Context,
  model: Model,
): Promise<JsonObject[]> {
  const merged = new Map<ActiveContext[], JsonObject>();
  return (await contextsFor(context, model, hosts)).map((contexts, place) => {
    if (!merged.has(contexts)) merged.set(contexts, deepMerge(contexts.map(({ data }) => data)));
    const local = hosts[place]!.local_context_data as JsonObject | null;
    return local ? deepMerge([merged.get(contexts)!, local]) : merged.get(contexts)!;
  });
}

/** Whoever may view a host sees its merged context, with or without a grant on config contexts. */
export const configContextProviders: readonly Provider[] = [device, virtualMachine].map(
  (model: Model) =>
    provide(
      model,
      'config_context',
      ['local_context_data', ...decidingColumns(model)],
      mergedContexts,
    ),
);
