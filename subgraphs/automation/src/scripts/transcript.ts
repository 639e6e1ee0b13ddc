import { type JobLogLevel, type JobRun, withoutRepeats } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import type { Line } from '../../scripting/host.ts';
import type { Linkable, LogStatus } from '../../scripting/index.ts';

export interface Entry {
  readonly time: string;
  readonly status: LogStatus;
  readonly message: string;
  readonly obj: string | null;
  readonly url: string | null;
}

type Test = Record<Exclude<LogStatus, 'debug'>, number> & { log: Entry[] };

const MAX_ENTRIES = 10_000;
const MAX_MESSAGE = 10_000;

const LEVELS: Record<LogStatus, JobLogLevel> = {
  debug: 'debug',
  info: 'info',
  success: 'info',
  warning: 'warning',
  failure: 'error',
};

/** Always a path of the console, whatever the script passed. */
function pathTo({ id, display_url, __typename }: Linkable): string | null {
  const model = __typename && allModels().find(({ graphql }) => graphql.type === __typename);
  if (model) return model.consolePath ? `${model.consolePath}${Number(id)}/` : null;
  return /^(?:https?:\/\/[^/]+)?((?:\/[\w-]+)+\/)$/.exec(String(display_url))?.[1] ?? null;
}

/** The `data` of a script's job, built up as it runs. */
export class Transcript {
  readonly data = {
    log: [] as Entry[],
    output: null as unknown,
    tests: {} as Record<string, Test>,
  };
  failures = 0;
  private entries = 0;
  private passwords: readonly unknown[] = [];

  constructor(private readonly run: Pick<JobRun, 'log' | 'report'>) {
    run.report(this.data);
  }

  /** From now on, these are masked wherever the script repeats them. */
  conceal(passwords: readonly unknown[]): void {
    this.passwords = passwords;
  }

  masked(text: string): string {
    return withoutRepeats(text, this.passwords);
  }

  /** Takes what the script returned. */
  conclude(output: unknown): void {
    const mask = (_: string, value: unknown): unknown =>
      typeof value === 'string' ? this.masked(value) : value;
    this.data.output =
      this.passwords.length > 0 ? JSON.parse(JSON.stringify(output ?? null, mask)) : output;
  }

  beginTest(name: string): void {
    this.data.tests[name] = { success: 0, info: 0, warning: 0, failure: 0, log: [] };
  }

  /** A line of the script's own. */
  add(line: Line): void {
    const test = line.test === undefined ? undefined : this.data.tests[line.test];
    if (line.status === 'failure') this.failures += 1;
    if (test && line.status !== 'debug') test[line.status] += 1;
    if (line.message === null || this.entries > MAX_ENTRIES) return;
    this.entries += 1;
    if (this.entries > MAX_ENTRIES) this.note('warning', `Only ${MAX_ENTRIES} lines are kept.`);
    else this.note(line.status, line.message, line.object, test?.log);
  }

  note(status: LogStatus, text: string, object?: Linkable, log = this.data.log): void {
    const obj = object ? String(object.display ?? `#${object.id}`) : null;
    const message = this.masked(text).slice(0, MAX_MESSAGE);
    const url = object ? pathTo(object) : null;
    log.push({ time: new Date().toISOString(), status, message, obj, url });
    this.run.log(LEVELS[status], obj === null ? message : `${obj}: ${message}`);
  }
}
