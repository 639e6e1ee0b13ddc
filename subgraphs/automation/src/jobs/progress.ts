import { type Database, type JobLogLevel, jsonb } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { storableJson, type Task } from './tasks.ts';

const MAX_LINES = 10_000;
const MAX_LINE = 10_000;

/** What a running job has said. It is saved outside the job's transaction, so a rollback keeps it. */
export class Progress {
  private unsaved: object[] = [];
  private lines = 0;
  private saving: Promise<unknown> = Promise.resolve();
  data: unknown = null;

  constructor(
    private readonly db: Database,
    private readonly task: Task,
  ) {}

  log(level: JobLogLevel, text: string): void {
    if (this.task.job_id === null || this.lines > MAX_LINES) return;
    this.lines += 1;
    const line =
      this.lines > MAX_LINES
        ? { level: 'warning', message: `The log ends here, after ${MAX_LINES} lines.` }
        : { level, message: text.slice(0, MAX_LINE) };
    this.unsaved.push({ ...line, timestamp: new Date().toISOString() });
  }

  save(): Promise<unknown> {
    const append = async (): Promise<void> => {
      const lines = this.unsaved.slice();
      if (lines.length === 0) return;
      await this.db.rows(sql`update core_job
        set log_entries = log_entries || ${jsonb(storableJson(lines))}
        where id = ${this.task.job_id}`);
      this.unsaved = this.unsaved.slice(lines.length);
    };
    return (this.saving = this.saving.then(append, append));
  }
}
