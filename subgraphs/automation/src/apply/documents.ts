import { InvalidValue } from '@plinth/schema';
import type { FileInput } from '../change-reports/types.ts';
import { type FileProblem, reading, refusedFiles, Unreadable } from '../files/problems.ts';
import { recordsIn } from '../files/records.ts';
import { bytesOf, decodeText } from '../files/text.ts';
import { isMapping, readYaml } from '../files/yaml.ts';
import type { Source } from '../import/interpret.ts';
import { writableTypeNamed } from '../import/type-names.ts';

function sourcesIn(file: FileInput, problems: FileProblem[]): Source[] {
  const documents = readYaml(decodeText(bytesOf(file)).text);
  // With pruning, a file that was cut to nothing would delete everything that it held.
  if (documents.length === 0)
    throw new Unreadable('It is empty. To describe no objects, write {}.');
  if (!documents.every(isMapping))
    throw new Unreadable(
      'Expected object types, each with a list of objects, as in "dcim.site: [...]".',
    );
  return documents.flatMap(Object.entries).flatMap(([name, list]: [string, unknown]) => {
    // A place for anchors.
    if (name.startsWith('x-')) return [];
    try {
      const model = writableTypeNamed(name);
      if (!Array.isArray(list)) throw new InvalidValue('Expected a list of objects.');
      return { model, records: recordsIn(list, file.name, problems) };
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      problems.push({ file: file.name, column: name, message: error.message });
      return [];
    }
  });
}

/** What the files describe. Throws if any of them cannot be read. */
export function readDocuments(files: readonly FileInput[]): Source[] {
  const problems: FileProblem[] = [];
  const sources = files.flatMap(
    (file) => reading(file.name, problems, () => sourcesIn(file, problems)) ?? [],
  );
  if (problems.length > 0) throw refusedFiles(problems);
  return sources;
}
