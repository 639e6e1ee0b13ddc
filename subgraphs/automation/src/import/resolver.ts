import {
  type Context,
  grantOf,
  type Guard,
  Guarded,
  invalid,
  naming,
  refusal,
  signedIn,
} from '@plinth/kit';
import { InvalidValue, type Model } from '@plinth/schema';
import { Arg, Args, ArgsType, Ctx, Field, Mutation, Resolver } from 'type-graphql';
import { reported } from '../change-reports/report.ts';
import { ChangeReport, FileInput, ReportArguments } from '../change-reports/types.ts';
import { customFieldsOf } from '../custom-fields/definitions.ts';
import { type FileProblem, reading, refusedFiles } from '../files/problems.ts';
import { readRecords } from '../files/records.ts';
import { columnOf } from './columns.ts';
import { load } from './load.ts';
import { reportProgress } from './progress.ts';
import { writableTypeNamed } from './type-names.ts';

@ArgsType()
class ImportArguments extends ReportArguments {
  @Field(() => String, { description: 'The type of the objects, such as `dcim.site`.' })
  type!: string;

  @Field(() => String, {
    nullable: true,
    description: '`csv`, `tsv`, `xlsx`, `json` or `yaml`, where the name does not tell.',
  })
  format?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Such as `windows-1250`, for text that is not Unicode.',
  })
  encoding?: string | null;

  @Field(() => String, { nullable: true, description: 'The sheet of a workbook.' })
  sheet?: string | null;

  @Field(() => String, {
    nullable: true,
    description: '`dmy` or `mdy`, for dates such as 03/04/2026.',
  })
  date_order?: string | null;

  @Field(() => String, { nullable: true, description: '`.` or `,`, for numbers such as 1,500.' })
  decimal_mark?: string | null;
}

function oneOf<T extends string>(
  name: string,
  given: string | null | undefined,
  allowed: T[],
): T | undefined {
  const found = allowed.find((one) => one === given);
  if (given && !found) throw invalid(name, `Give "${allowed.join('" or "')}".`);
  return found;
}

const modelIn = (type: unknown): Model => naming('type', () => writableTypeNamed(String(type)));

/** Refused before the file is read, which is the costly part. */
export function requireWriter(context: Context, model: Model): void {
  if (!grantOf(context, model, 'add') && !grantOf(context, model, 'change'))
    throw refusal(context, `add or change ${model.plural}`);
}

const mayImport: Guard = (context, args) => {
  void signedIn(context, args);
  requireWriter(context, modelIn(args.type));
};

@Resolver()
export class ImportResolver {
  @Mutation(() => ChangeReport, {
    description:
      'Creates and updates objects from a CSV, TSV, XLSX, JSON or YAML file, all or none. An error lists the `row`, `column` and `message` of each problem.',
  })
  @Guarded(mayImport)
  async import_file(
    @Ctx() outer: Context,
    @Arg('file', () => FileInput, { description: 'The file.' }) file: FileInput,
    @Args(() => ImportArguments) args: ImportArguments,
  ): Promise<ChangeReport> {
    const model = modelIn(args.type);
    const dates = oneOf('date_order', args.date_order, ['dmy', 'mdy']);
    const decimal = oneOf('decimal_mark', args.decimal_mark, ['.', ',']);
    const customFields = await customFieldsOf(outer, model);
    const isColumn = (heading: string): boolean => {
      try {
        columnOf(model, customFields, heading.slice(0, 200));
        return true;
      } catch (error) {
        if (error instanceof InvalidValue) return false;
        throw error;
      }
    };
    const unread: FileProblem[] = [];
    reportProgress(outer, 'reading');
    const read = reading(file.name, unread, () => readRecords(file, args, isColumn, unread));
    if (!read) throw refusedFiles(unread);
    const { records, header, semicolons } = read;
    const source = {
      model,
      records,
      header,
      style: { dates, decimal, semicolons, tabular: !!header },
    };
    return reported(outer, args, async (context) => {
      const onProgress = (share: number): void => reportProgress(context, 'writing', share);
      const { problems, notes } = await load(context, [source], {
        message: args.changelog_message,
        onProgress,
      });
      if (unread.length + problems.length > 0) throw refusedFiles([...unread, ...problems]);
      reportProgress(context, 'recording the changes');
      return [
        ...read.notes,
        ...notes,
        ...(records.length === 0 ? ['The file holds no objects.'] : []),
      ];
    });
  }
}
