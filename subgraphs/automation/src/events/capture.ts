import {
  beforeDelete,
  type Context,
  groupBy,
  recorder,
  type RequestFacts,
  type WriteHook,
} from '@plinth/kit';
import { tagNamesFor } from '../change-log/record.ts';
import { snapshotsOf } from '../change-log/snapshot.ts';
import { type Event, OBJECT_EVENTS } from './event.ts';
import { eventData, queueEvents, watchingRules } from './outbox.ts';

const rulesOnObjects = (context: Context): Promise<Map<string, number[]>> =>
  watchingRules(context, Object.values(OBJECT_EVENTS));

/** The REST forms of what a request deletes, which cannot be read afterwards. */
const lastStates = new WeakMap<RequestFacts, Map<string, Event['data']>>();

/** A cascade reaches many types, and asks for the rules once. */
const rulesOfDeletion = new WeakMap<object, Promise<Map<string, number[]>>>();

const lastStatesAreKept = beforeDelete({ feature: 'event_rules' }, async (rows, tools) => {
  const { context, model } = tools;
  const { db, request } = context;
  if (!rulesOfDeletion.has(db)) rulesOfDeletion.set(db, rulesOnObjects(context));
  if (!(await rulesOfDeletion.get(db)!).has(model.key)) return;
  const kept = lastStates.get(request) ?? lastStates.set(request, new Map()).get(request)!;
  const ids = rows.map(({ id }) => id);
  for (const [id, data] of await eventData(context, model, ids))
    kept.set(`${model.key} ${id}`, data);
});

const changesBecomeEvents = recorder(async (all, context) => {
  if (!all.some(({ model }) => model.features.has('event_rules'))) return;
  const rules = await rulesOnObjects(context);
  const changes = all.filter(({ model }) => rules.has(model.key));
  if (changes.length === 0) return;
  const tagNames = await tagNamesFor(context, changes);
  const forms = new Map(lastStates.get(context.request));
  const standing = changes.filter(({ after }) => after);
  for (const [model, group] of groupBy(standing, (change) => change.model)) {
    const ids = group.map(({ id }) => id);
    for (const [id, data] of await eventData(context, model, ids))
      forms.set(`${model.key} ${id}`, data);
  }
  const events = changes.map((change) => {
    const { model, id, action, display } = change;
    const [prechange = null, postchange = null] = snapshotsOf(change, tagNames);
    for (const snapshot of [prechange, postchange]) delete snapshot?._tags;
    return {
      type: OBJECT_EVENTS[action],
      object_type: model.key,
      object_id: id,
      data: forms.get(`${model.key} ${id}`) ?? { id, display },
      prechange,
      postchange,
      rules: rules.get(model.key)!,
    };
  });
  await queueEvents(context, events);
});

export const eventHooks: readonly WriteHook[] = [lastStatesAreKept, changesBecomeEvents];
