import {
  type Context,
  createObjects,
  displaysOf,
  type Model,
  models,
  rowsById,
  updateObjects,
} from 'plinth/plugin';
import type { Adapters, Directory, Notifier } from './interfaces.ts';

const existsIn =
  (model: Model) =>
  async (context: Context, id: number): Promise<boolean> =>
    (await rowsById(context, model, [id], { select: [] })).size > 0;

function directoryOf(model: Model): Directory {
  return {
    exists: existsIn(model),
    async displayNames(context, ids) {
      const rows = [...(await rowsById(context, model, ids)).values()];
      const names = new Map(
        (await displaysOf(context, model, rows)).map((name, place) => [rows[place]!.id, name]),
      );
      return ids.map((id) => names.get(id) ?? null);
    },
  };
}

export const locations: Directory = directoryOf(models.site);

export const circuits: Adapters['circuits'] = {
  ...directoryOf(models.circuit),
  providerExists: existsIn(models.provider),
  typeExists: existsIn(models.circuitType),
  async rateOf(context, id) {
    // The lock keeps two upgrades from both comparing with the old rate.
    const found = await rowsById(context, models.circuit, [id], {
      select: ['commit_rate'],
      lock: 'no key update',
    });
    return found.get(id)?.commit_rate ?? null;
  },
  async create(context, { reference, providerId, typeId, kbps, siteIds }) {
    const [made] = await createObjects(context, models.circuit, [
      {
        cid: reference,
        provider_id: providerId,
        type_id: typeId,
        status: 'active',
        commit_rate: kbps,
      },
    ]);
    const ends = siteIds.map((termination_id, end) => ({
      circuit_id: made!.id,
      term_side: 'AZ'[end],
      termination_type: models.site.key,
      termination_id,
    }));
    await createObjects(context, models.circuitTermination, ends);
    return made!.id;
  },
  async upgrade(context, id, kbps) {
    await updateObjects(context, models.circuit, [{ id, commit_rate: kbps }]);
  },
};

export const notifications: Notifier = {
  async announce(context, { id, status }) {
    const entry = {
      assigned_object_type: 'service_orders.serviceorder',
      assigned_object_id: id,
      comments: `The order is ${status}.`,
    };
    await createObjects(context, models.journalEntry, [
      { ...entry, kind: status === 'completed' ? 'success' : 'danger' },
    ]);
  },
};
