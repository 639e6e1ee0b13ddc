import { InvalidValue } from '@plinth/schema';
import { type Document, parseDocument } from 'yaml';

/** A browser keeps these in the indentation of a page's example, where YAML takes them for a key's. */
const NO_BREAK_INDENT = /^\u00a0/m;

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^```/m, 'Remove the lines of ``` around it.'],
  [/(^ *|^ *-|:)\u00a0/m, 'It holds no-break spaces, as copied from a web page. Use plain ones.'],
  [/^ *\t/m, 'Indent with spaces, not tabs.'],
];

export interface YamlFault {
  readonly line: number;
  readonly cause: string;
}

/** The first fault of a document parsed without `prettyErrors`, and its likely cause. */
export function yamlFaultOf(
  text: string,
  { errors: [error] }: Pick<Document, 'errors'>,
): YamlFault | undefined {
  const at = error?.pos[0] ?? text.search(NO_BREAK_INDENT);
  if (at < 0) return undefined;
  const hint = HINTS.find(([sign]) => sign.test(text))?.[1];
  const cause = error?.message ?? 'A line is not indented with spaces';
  return {
    line: text.slice(0, at).split('\n').length,
    cause: hint ? `${cause}. ${hint}` : `${cause}.`,
  };
}

/** One document and its data, whatever its lines end in. Throws `InvalidValue`. */
export function readYamlDocument(
  given: string,
  options: Parameters<typeof parseDocument>[1] = {},
): { document: Document; data: unknown } {
  const text = given.replace(/\r\r?\n|\r/g, '\n');
  const document = parseDocument(text, { logLevel: 'error', ...options, prettyErrors: false });
  const fault = yamlFaultOf(text, document);
  if (fault) throw new InvalidValue(`It is not valid YAML at line ${fault.line}: ${fault.cause}`);
  try {
    return { document, data: document.toJS() };
  } catch (error) {
    throw new InvalidValue(`It is not valid YAML: ${(error as Error).message}.`);
  }
}
