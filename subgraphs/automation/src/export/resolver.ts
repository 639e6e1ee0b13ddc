import { admitted, type Context, Guarded, JsonScalar, maxObjects, PlinthError } from '@plinth/kit';
import { Arg, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { download } from './download.ts';

@ObjectType({ description: 'A list of objects as a file.' })
class ExportedFile {
  @Field(() => String, { description: 'A name to save it under.' })
  name!: string;

  @Field(() => String, { description: 'Such as `text/csv`.' })
  media_type!: string;

  @Field(() => Int, { description: 'How many objects it holds.' })
  count!: number;

  @Field(() => String, { description: 'Its bytes.' })
  base64!: string;
}

@Resolver()
export class ExportResolver {
  @Query(() => ExportedFile, {
    description:
      'A filtered list as a file that imports again. REST streams lists of any length with `?download=`.',
  })
  @Guarded(admitted)
  async export_file(
    @Ctx() context: Context,
    @Arg('type', () => String, { description: 'Such as `dcim.site`.' }) type: string,
    @Arg('format', () => String, {
      description: '`csv`, `xlsx`, `json` or `yaml`; for device and module types also `library`.',
    })
    format: string,
    @Arg('params', () => JsonScalar, { nullable: true, description: 'REST-style filters.' })
    params?: unknown,
    @Arg('ordering', () => [String], { nullable: true, description: 'Fields to sort by.' })
    ordering?: string[] | null,
  ): Promise<ExportedFile> {
    const { name, mediaType, count, chunks } = await download(context, type, format, {
      params,
      ordering,
    });
    const most = context.runtime.settings.get(maxObjects);
    if (count > most)
      throw new PlinthError(
        'LIMIT_EXCEEDED',
        `The list has more than ${most} objects. Filter it, or use ?download=${format} in REST.`,
      );
    const parts: Uint8Array[] = [];
    for await (const chunk of chunks) parts.push(Buffer.from(chunk));
    return { name, media_type: mediaType, count, base64: Buffer.concat(parts).toString('base64') };
  }
}
