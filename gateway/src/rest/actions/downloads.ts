import { Readable } from 'node:stream';
import { download } from '@plinth/automation';
import { admitted } from '@plinth/kit';
import { allModels, type Model } from '@plinth/schema';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { orderingOf, paramsOf } from '../reads.ts';

/** GraphQL cannot stream, so this calls what `export_file` calls, as the same caller. */
async function stream(model: Model, { context, query }: Call): Promise<Answer> {
  await admitted(context, {});
  const { download: formats, ...params } = paramsOf(model, query);
  const list = { params, ordering: orderingOf(model, query) };
  const { name, mediaType, chunks } = await download(context, model.key, formats![0]!, list);
  return new Answer(200, Readable.from(chunks, { objectMode: false }), {
    'content-type': mediaType,
    'content-disposition': `attachment; filename="${name}"`,
  });
}

/** `?download=csv` on any list. */
export function downloadsOfTypes(): Endpoint[] {
  return allModels().flatMap((model): Endpoint[] =>
    model.rest
      ? [
          {
            method: 'GET',
            path: model.rest.path,
            summary: `Gives the ${model.plural} as a file.`,
            parameters: { download: '`csv`, `xlsx`, `json` or `yaml`.' },
            when: ({ query }) => query.has('download'),
            answer: (call) => stream(model, call),
          },
        ]
      : [],
  );
}
