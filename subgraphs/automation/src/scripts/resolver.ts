import {
  allGuards,
  type Context,
  createObjects,
  DateTimeScalar,
  Guarded,
  invalid,
  JsonScalar,
  may,
  mayOn,
  objectTypeOf,
  toId,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { dataFile, job, script, scriptModule } from '@plinth/schema/models';
import { Arg, Args, ArgsType, Ctx, Field, ID, Int, Mutation, Query, Resolver } from 'type-graphql';
import { afterReadingFiles } from './fields.ts';
import { MODULE_NAME, storedModules, storeSource } from './modules.ts';
import { findScript, startScript } from './start.ts';

const SCRIPT = { description: 'Its ID, or <file name>.<export name>.' };
const SOURCE = { description: 'Its TypeScript.' };
const optional = (description: string): object => ({ nullable: true, description });

@ArgsType()
class RunArguments {
  @Field(() => String, SCRIPT)
  readonly script!: string;

  @Field(() => JsonScalar, optional('Its variables. Objects are IDs; a file is a data: URL.'))
  readonly data?: unknown;

  @Field(() => Boolean, optional('False for a dry run; its commit_default unless given.'))
  readonly commit?: boolean | null;

  @Field(() => DateTimeScalar, optional('When to start; at once unless given.'))
  readonly schedule_at?: string | null;

  @Field(() => Int, optional('Minutes after which it runs again.'))
  readonly interval?: number | null;

  @Field(() => String, optional('When you are told that it ended: always, on_failure or never.'))
  readonly notifications?: string | null;
}

async function keep(context: Context, module: AnyRow, source: string): Promise<AnyRow> {
  const given = { id: module.id, file_path: module.file_path as string, source };
  const fault = await storeSource(context, { ...given, origin: 'upload' });
  if (fault) throw invalid('source', `The module cannot be loaded. ${fault}`);
  return module;
}

@Resolver()
export class ScriptResolver {
  @Query(() => objectTypeOf(script), { description: 'One script, by ID or by identifier.' })
  @Guarded(allGuards(may('view', script), afterReadingFiles))
  async script_named(
    @Ctx() context: Context,
    @Arg('script', () => String, SCRIPT) given: string,
  ): Promise<AnyRow> {
    return { id: await findScript(context, given) };
  }

  @Mutation(() => objectTypeOf(job), { description: 'Checks the input, and queues a run.' })
  @Guarded(allGuards(may('view', script), may('run', script), afterReadingFiles))
  async script_run(
    @Ctx() context: Context,
    @Args(() => RunArguments) request: RunArguments,
  ): Promise<AnyRow> {
    return { id: (await startScript(context, request)).id! };
  }

  @Mutation(() => objectTypeOf(scriptModule), {
    description: 'Adds a module. One that cannot be loaded is refused.',
  })
  @Guarded(allGuards(may('add', scriptModule), afterReadingFiles))
  script_module_upload(
    @Ctx() outer: Context,
    @Arg('file_name', () => String, { description: 'Such as cabling.ts.' }) file_path: string,
    @Arg('source', () => String, SOURCE) source: string,
  ): Promise<AnyRow> {
    if (!MODULE_NAME.test(file_path))
      throw invalid('file_name', 'Expected letters, digits, - and _, followed by .ts.');
    return writeTransaction(outer, async (context) => {
      const input = { file_path, file_root: 'scripts' };
      return keep(context, (await createObjects(context, scriptModule, [input]))[0]!, source);
    });
  }

  @Mutation(() => objectTypeOf(scriptModule), {
    description: 'Replaces the source of an uploaded module. Its scripts keep their IDs.',
  })
  @Guarded(mayOn('change', scriptModule))
  script_module_replace(
    @Ctx() outer: Context,
    @Arg('id', () => ID, { description: 'The ID of the module.' }) given: string,
    @Arg('source', () => String, SOURCE) source: string,
  ): Promise<AnyRow> {
    const id = toId(given);
    return writeTransaction(outer, async (context) => {
      const input = { id, last_updated: new Date().toISOString() };
      const [module] = await updateObjects(context, scriptModule, [input], { trusted: true });
      const origin = (await storedModules(context, [id])).get(id)?.origin ?? 'upload';
      if (origin !== 'upload')
        throw invalid('id', `Change it in the ${origin} that it comes from.`);
      return keep(context, module!, source);
    });
  }

  @Mutation(() => objectTypeOf(scriptModule), {
    description: 'Adds a module whose source is a file of a data source.',
  })
  @Guarded(
    allGuards(
      may('add', scriptModule),
      mayOn('view', dataFile, { ids: (args) => [args.data_file] }),
    ),
  )
  async script_module_link(
    @Ctx() context: Context,
    @Arg('data_file', () => ID, { description: 'The ID of the file.' }) data_file: string,
    @Arg('auto_sync_enabled', () => Boolean, {
      defaultValue: true,
      description: 'Whether it follows each change of the file.',
    })
    auto_sync_enabled: boolean,
  ): Promise<AnyRow> {
    const input = { data_file, auto_sync_enabled, file_root: 'scripts' };
    return (await createObjects(context, scriptModule, [input]))[0]!;
  }
}
