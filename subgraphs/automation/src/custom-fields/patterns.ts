import { createContext, Script } from 'node:vm';
import { InvalidValue } from '@plinth/schema';
import { RE2JS } from 're2js';

type Matcher = (text: string) => boolean;

const BACKTRACKING_LIMIT_MS = 250;
const KEPT_PATTERNS = 200;
const matchers = new Map<string, Matcher>();
const TEST = new Script('pattern.test(text)');

/** RE2 has no look-around or back-references. Patterns that need them run against a clock. */
function timed(source: string): Matcher {
  const spelled = source
    .replaceAll('(?P<', '(?<')
    .replace(/\\[AZ\\]/g, (escape) => (escape === '\\\\' ? escape : escape === '\\A' ? '^' : '$'));
  const pattern = new RegExp(spelled, 'y');
  const sandbox = createContext({ pattern, text: '' });
  return (text) => {
    sandbox.text = text;
    pattern.lastIndex = 0;
    try {
      return TEST.runInContext(sandbox, { timeout: BACKTRACKING_LIMIT_MS }) as boolean;
    } catch {
      throw new InvalidValue(`The pattern ${source} takes too long on this text.`);
    }
  };
}

function compiled(source: string): Matcher {
  try {
    const linear = RE2JS.compile(source);
    return (text) => linear.matcher(text).lookingAt();
  } catch {
    return timed(source);
  }
}

/** What is wrong with a regular expression, if anything. */
export function patternFault(source: string): string | undefined {
  try {
    return void compiled(source);
  } catch (error) {
    return `${(error as Error).message}.`;
  }
}

/** As Python's `re.match`: the pattern must match at the start. Throws `InvalidValue`. */
export function matchesPattern(source: string, text: string): boolean {
  if (!matchers.has(source)) {
    const fault = patternFault(source);
    if (fault) throw new InvalidValue(fault);
    if (matchers.size >= KEPT_PATTERNS) matchers.clear();
    matchers.set(source, compiled(source));
  }
  return matchers.get(source)!(text);
}
