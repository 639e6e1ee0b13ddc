import { type Context, grantOf, type Guard, Guarded, signedIn } from '@plinth/kit';
import { deviceType, moduleType } from '@plinth/schema/models';
import { Arg, Args, Ctx, Field, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { reported } from '../change-reports/report.ts';
import { ChangeReport, FileInput, ReportArguments } from '../change-reports/types.ts';
import { reportProgress } from '../import/progress.ts';
import { requireWriter } from '../import/resolver.ts';
import { loadLibrary, readLibrary } from './import.ts';

@ObjectType({ description: 'Something that is wrong in a file.' })
class FileFault {
  @Field(() => String, { description: 'The name of the file.' })
  file!: string;

  @Field(() => Int, { nullable: true, description: 'The line on which the object starts.' })
  row?: number;

  @Field(() => String, { nullable: true, description: 'The field.' })
  column?: string;

  @Field(() => String, { description: 'The cause.' })
  message!: string;
}

@ObjectType({ description: 'What came of loading library files.' })
class LibraryReport {
  @Field(() => Int, { description: 'How many types are now as their files say.' })
  loaded!: number;

  @Field(() => [FileFault], { description: 'Why the other types were not loaded.' })
  problems!: FileFault[];

  @Field(() => ChangeReport, { description: 'The changes.' })
  report!: ChangeReport;
}

const mayLoadTypes: Guard = (context, args) => {
  void signedIn(context, args);
  if (!grantOf(context, moduleType, 'add') && !grantOf(context, moduleType, 'change'))
    requireWriter(context, deviceType);
};

@Resolver()
export class DeviceTypeLibraryResolver {
  @Mutation(() => LibraryReport, {
    description:
      "Loads device and module types from the community library's YAML, with their manufacturers and templates. A bad type is reported, and the others load.",
  })
  @Guarded(mayLoadTypes)
  async import_device_types(
    @Ctx() outer: Context,
    @Arg('files', () => [FileInput], {
      description: 'YAML files, and images named `<slug>.front.png` and the like.',
    })
    files: FileInput[],
    @Args(() => ReportArguments) args: ReportArguments,
  ): Promise<LibraryReport> {
    reportProgress(outer, 'reading');
    const library = readLibrary(files);
    let outcome: Omit<LibraryReport, 'report'> = { loaded: 0, problems: [] };
    const report = await reported(outer, args, async (context) => {
      outcome = await loadLibrary(context, library, args.changelog_message);
      reportProgress(context, 'recording the changes');
      return library.definitions.flatMap(({ notes }) => notes);
    });
    return { loaded: outcome.loaded, problems: [...library.problems, ...outcome.problems], report };
  }
}
