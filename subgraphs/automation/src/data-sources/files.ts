import { JobFailed } from '@plinth/kit';
import { RE2JS } from 're2js';

const MAX_FILES = 10_000;
const MAX_FILE_MB = 10;
const MAX_TOTAL_MB = 100;

export type Files = Map<string, Buffer>;

/** Tests a path against shell patterns, one to a line. Each may match the path or its last part. */
export function ignoring(rules: string): (path: string) => boolean {
  const translate = (part: string): string => {
    if (part === '*') return '.*';
    if (part === '?') return '.';
    if (part.length === 1) return RE2JS.quote(part);
    return `[${part
      .slice(1, -1)
      .replace(/[\\^[]/g, '\\$&')
      .replace(/^!/, '^')}]`;
  };
  const patterns = rules
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((rule) => RE2JS.compile(rule.replace(/\[!?[^\]!][^\]]*\]|./gs, translate)));
  return (path) =>
    patterns.some((pattern) => pattern.matches(path) || pattern.matches(path.split('/').at(-1)!));
}

/** Whether a file is hidden or ignored, or lies in a folder that is. */
export function leavingOut(ignoreRules: string): (path: string) => boolean {
  const ignored = ignoring(ignoreRules);
  return (path) =>
    path
      .split('/')
      .some(
        (name, at, names) =>
          !name || name.startsWith('.') || ignored(names.slice(0, at + 1).join('/')),
      );
}

/** Counts the files of one source, and throws at the first that is too much. */
export function withinLimits(): (path: string, bytes: number) => void {
  let [count, total] = [0, 0];
  return (path, bytes) => {
    const megabytes = bytes / 2 ** 20;
    [count, total] = [count + 1, total + megabytes];
    if (megabytes <= MAX_FILE_MB && total <= MAX_TOTAL_MB && count <= MAX_FILES) return;
    throw new JobFailed(
      `${path} is past the limit of ${MAX_FILE_MB} MB a file, ${MAX_TOTAL_MB} MB in all or ${MAX_FILES} files. Add an ignore rule.`,
    );
  };
}
