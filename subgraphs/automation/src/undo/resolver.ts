import { type Context, Guarded, signedIn, UuidScalar } from '@plinth/kit';
import { Arg, Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { reported } from '../change-reports/report.ts';
import { ChangeReport, ReportArguments } from '../change-reports/types.ts';
import { parseMessage } from '../import/load.ts';
import { undoRequest } from './undo.ts';

@Resolver()
export class UndoResolver {
  @Mutation(() => ChangeReport, {
    description:
      'Reverses all changes of a request, and restores deleted objects under their IDs. If a later change is in the way, the error is CONFLICT and names it.',
  })
  @Guarded(signedIn)
  undo(
    @Ctx() outer: Context,
    @Arg('request_id', () => UuidScalar, { description: 'As in its change records.' }) id: string,
    @Args(() => ReportArguments) args: ReportArguments,
  ): Promise<ChangeReport> {
    const message = parseMessage(args.changelog_message);
    return reported(outer, args, (context) => undoRequest(context, id, message));
  }
}
