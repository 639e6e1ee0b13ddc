import { type Context, Guarded, invalid, naming, signedIn } from '@plinth/kit';
import { textKind } from '@plinth/schema';
import { Arg, Args, ArgsType, Ctx, Field, Mutation, Resolver } from 'type-graphql';
import { reported } from '../change-reports/report.ts';
import { ChangeReport, FileInput, ReportArguments } from '../change-reports/types.ts';
import { parseMessage } from '../import/load.ts';
import { requireWriter } from '../import/resolver.ts';
import { applySources } from './apply.ts';
import { readDocuments } from './documents.ts';

const setKind = textKind('text', { max: 100 });

@ArgsType()
class ApplyArguments extends ReportArguments {
  @Field(() => String, {
    nullable: true,
    description: 'A name under which to remember what is created.',
  })
  set?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Deletes what the set created and the files no longer hold.',
  })
  prune?: boolean | null;
}

@Resolver()
export class ApplyResolver {
  @Mutation(() => ChangeReport, {
    description:
      'Makes objects of any types as YAML files describe them, in one transaction. With `dry_run` it gives the plan.',
  })
  @Guarded(signedIn)
  apply(
    @Ctx() outer: Context,
    @Arg('files', () => [FileInput], {
      description: 'Lists of objects under their types, in any order.',
    })
    files: FileInput[],
    @Args(() => ApplyArguments) args: ApplyArguments,
  ): Promise<ChangeReport> {
    const set = naming('set', () => setKind.parse(args.set ?? '')) || undefined;
    if (args.prune && !set) throw invalid('set', 'Pruning needs the name of a set.');
    if (files.length === 0) throw invalid('files', 'Give at least one file.');
    const options = { set, prune: !!args.prune, message: parseMessage(args.changelog_message) };
    const sources = readDocuments(files);
    for (const { model, records } of sources) if (records.length > 0) requireWriter(outer, model);
    return reported(outer, args, (context) => applySources(context, sources, options));
  }
}
