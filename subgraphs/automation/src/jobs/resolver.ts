import { type Context, deleteObjects, Guarded, mayOn, objectTypeOf, toId } from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { job } from '@plinth/schema/models';
import { Arg, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import { cancelJob, retryJob } from './control.ts';

const JOB_ID = { description: 'The ID of the job.' };

@Resolver()
export class JobResolver {
  @Mutation(() => objectTypeOf(job), {
    description:
      'Stops a job that waits or runs, undoes its changes and ends its repetition. It stays as failed.',
  })
  @Guarded(mayOn('delete', job))
  job_cancel(@Ctx() context: Context, @Arg('id', () => ID, JOB_ID) id: string): Promise<AnyRow> {
    return cancelJob(context, toId(id));
  }

  @Mutation(() => objectTypeOf(job), {
    description:
      'Runs an ended job again in your name, as a new job. It needs the permission that starting it did.',
  })
  @Guarded(mayOn('view', job))
  job_retry(@Ctx() context: Context, @Arg('id', () => ID, JOB_ID) id: string): Promise<AnyRow> {
    return retryJob(context, toId(id));
  }

  @Mutation(() => [ID], { description: 'Deletes jobs, which cancels those that have not ended.' })
  @Guarded(mayOn('delete', job, { ids: ({ ids }) => ids as string[] }))
  job_delete(
    @Ctx() context: Context,
    @Arg('ids', () => [ID], { description: 'The IDs of the jobs.' }) ids: string[],
  ): Promise<number[]> {
    return deleteObjects(context, job, ids.map(toId));
  }
}
