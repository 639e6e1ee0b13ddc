import {
  admitted,
  allGuards,
  ANY_OBJECT,
  asMember,
  asSystem,
  type Context,
  enqueue,
  type Guard,
  Guarded,
  inTransaction,
  invalid,
  mayOn,
  namedType,
  notFound,
  objectTypeOf,
  rowsById,
  toId,
} from '@plinth/kit';
import { type AnyRow, type Model, modelsIn } from '@plinth/schema';
import { dataFile, dataSource, job } from '@plinth/schema/models';
import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { resync, setStatus, syncSource } from './sync.ts';
import { textsOf } from './synced.ts';

function syncedModel(key: unknown): Model {
  const models = modelsIn({ feature: 'synced_data' });
  const model = models.find((one) => one.key === key);
  if (model) return model;
  throw invalid('type', `Choose from ${models.map((one) => one.key).join(', ')}.`);
}

const maySync = (model: Model): Guard => allGuards(mayOn('view', model), mayOn('sync', model));

async function existing(context: Context, model: Model, id: string): Promise<AnyRow> {
  const [row] = (await rowsById(context, model, [toId(id)])).values();
  if (!row) throw notFound(model, id);
  return row;
}

@Resolver()
export class DataSourceResolver {
  @Query(() => String, { nullable: true, description: 'The text of a data file, if it is UTF-8.' })
  @Guarded(mayOn('view', dataFile))
  async data_file_text(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the file.' }) id: string,
  ): Promise<string | null> {
    const file = (await textsOf(context, [toId(id)])).get(toId(id));
    if (!file) throw notFound(dataFile, id);
    return file.text;
  }

  @Mutation(() => objectTypeOf(job), { description: 'Queues a job that fetches its files.' })
  @Guarded(maySync(dataSource))
  data_source_sync(
    @Ctx() outer: Context,
    @Arg('id', () => ID, { description: 'The ID of the data source.' }) given: string,
  ): Promise<AnyRow> {
    return inTransaction(outer, async (context) => {
      const { id, enabled } = await existing(context, dataSource, given);
      if (!enabled) throw invalid('enabled', 'A disabled data source cannot be synchronised.');
      await setStatus(context, id, 'queued');
      const object = { type: dataSource.key, id };
      const queued = await enqueue(context, syncSource, { object, notifications: 'on_failure' });
      return { id: queued!.id! };
    });
  }

  @Mutation(() => namedType(ANY_OBJECT), {
    description:
      'Gives a config context, profile, template or script module the content of its data file.',
  })
  @Guarded(allGuards(admitted, (context, args) => maySync(syncedModel(args.type))(context, args)))
  async object_sync(
    @Ctx() context: Context,
    @Arg('type', () => String, { description: 'Such as extras.configcontext.' }) type: string,
    @Arg('id', () => ID, { description: 'The ID of the object.' }) given: string,
  ): Promise<AnyRow> {
    const model = syncedModel(type);
    const { id, data_file_id } = await existing(context, model, given);
    if (!data_file_id) throw invalid('data_file', `The ${model.name} has no data file.`);
    await resync(asSystem(context, 'the permission to sync is enough'), model, id);
    return asMember(model, { id });
  }
}
