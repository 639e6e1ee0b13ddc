import { type Context, writeTransaction } from '@plinth/kit';
import type { FileInput } from '../change-reports/types.ts';
import { describePlace, type FileProblem, reading } from '../files/problems.ts';
import { bytesOf } from '../files/text.ts';
import { load } from '../import/load.ts';
import { reportProgress } from '../import/progress.ts';
import { type Definition, definitionsIn } from './definitions.ts';
import { slugOf } from './format.ts';
import { type Images, sourcesFor } from './sources.ts';

/** A bad type makes its group start again without it, so groups are small. */
const TYPES_PER_GROUP = 100;
const IMAGE = /([^/\\]+\.(?:front|rear))\.(png|jpe?g|gif|webp|bmp)$/i;

export interface Library {
  readonly definitions: readonly Definition[];
  readonly images: Images;
  readonly problems: readonly FileProblem[];
}

/** Two files for one type would undo each other at every load, so the second is refused. */
function withoutRepeats(definitions: readonly Definition[], problems: FileProblem[]): Definition[] {
  const seen = new Map<string, Definition>();
  return definitions.filter((definition) => {
    const { model, manufacturer, name, values, place } = definition;
    const owner = `${model.key}\n${slugOf(manufacturer)}`;
    const keys = [
      `${owner}\nmodel ${name}`,
      ...(values.slug ? [`${owner}\nslug ${JSON.stringify(values.slug)}`] : []),
    ];
    const first = keys.map((key) => seen.get(key)).find(Boolean);
    if (first)
      problems.push({
        ...place,
        message: `${describePlace(first.place)} has the same manufacturer, and model or slug.`,
      });
    else for (const key of keys) seen.set(key, definition);
    return !first;
  });
}

export function readLibrary(files: readonly FileInput[]): Library {
  const [images, problems] = [new Map<string, string>(), [] as FileProblem[]];
  const definitions = files.flatMap((file) => {
    const [, stem, ending] = IMAGE.exec(file.name) ?? [];
    if (!stem) return definitionsIn(file, problems);
    const content = reading(file.name, problems, () => bytesOf(file).toString('base64'));
    const name = encodeURIComponent(`${stem}.${ending}`);
    if (content)
      images.set(
        stem.toLowerCase(),
        `data:application/octet-stream;name=${name};base64,${content}`,
      );
    return [];
  });
  return { definitions: withoutRepeats(definitions, problems), images, problems };
}

class Refused extends Error {}

/** Loads each type whole or not at all. Gives how many were loaded, and why the others were not. */
export async function loadLibrary(
  outer: Context,
  { definitions, images }: Library,
  message?: string | null,
): Promise<{ loaded: number; problems: FileProblem[] }> {
  const result = { loaded: 0, problems: [] as FileProblem[] };
  for (let start = 0; start < definitions.length; start += TYPES_PER_GROUP) {
    reportProgress(outer, 'writing', start / definitions.length);
    let group = definitions.slice(start, start + TYPES_PER_GROUP);
    while (group.length > 0) {
      try {
        await writeTransaction(outer, async (context) => {
          const { sources, origins } = await sourcesFor(context, group, images);
          const { problems } = await load(context, sources, { message });
          if (problems.length === 0) return;
          const bad = new Set(problems.map(({ file, row }) => origins.get(`${file} ${row}`)!));
          // A refused type leaves each of its templates without it, which says nothing new.
          const isEcho = ({ column }: FileProblem): boolean =>
            column === 'device_type' || column === 'module_type';
          const explained = new Set(problems.filter((one) => !isEcho(one)).map(({ file }) => file));
          result.problems.push(
            ...problems.filter((one) => !isEcho(one) || !explained.has(one.file)),
          );
          group = group.filter((definition) => !bad.has(definition));
          throw new Refused();
        });
        result.loaded += group.splice(0).length;
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
      }
    }
  }
  return result;
}
