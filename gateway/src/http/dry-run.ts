import { type ChangeReport, reportOn } from '@plinth/automation';
import { type Context, dryRun, invalid, naming, signedIn } from '@plinth/kit';
import { parseBoolean } from '@plinth/schema';

export const DRY_RUN_HEADER = 'x-dry-run';

const LISTED_CHANGES = 1000;

/** Whether any of these flags is set. One that is neither true nor false must not let a write through. */
export function asksForDryRun(...flags: unknown[]): boolean {
  const given = flags.filter((flag) => flag !== undefined && flag !== null);
  return given.map((flag) => naming('dry_run', () => parseBoolean(flag))).includes(true);
}

/** Runs a request's writes, tells what they changed, and keeps none of it. */
export function rehearse<T>(
  outer: Context,
  work: (context: Context) => Promise<T>,
): Promise<[T, Omit<ChangeReport, 'notes'>]> {
  void signedIn(outer, {});
  const { http } = outer.request;
  const addHeader = (name: string, value: string): void => {
    if (name.toLowerCase() === 'set-cookie')
      throw invalid('dry_run', 'A request that sets a cookie cannot be a dry run.');
    http?.addHeader(name, value);
  };
  const request = {
    ...outer.request,
    http: http && { ...http, addHeader },
  };
  return dryRun({ ...outer, request }, async (context, changes) => {
    const result = await work(context);
    const { notes: _, ...report } = await reportOn(context, changes(), LISTED_CHANGES);
    return [result, report];
  });
}
