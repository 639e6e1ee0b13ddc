import { createGateway } from '../graphql/gateway.ts';
import { asksForDryRun, DRY_RUN_HEADER, rehearse } from '../http/dry-run.ts';
import { Answer, type Call, graphqlFor } from './endpoint.ts';
import { dispatch, type Route } from './router.ts';

/** Answers a request, as a dry run if `?dry_run=true` or its header asks for that. */
export async function dispatchAsAsked(route: Route, method: string, call: Call): Promise<Answer> {
  const reads = ['GET', 'HEAD', 'OPTIONS'].includes(method);
  const asked =
    !reads && asksForDryRun(...call.query.getAll('dry_run'), call.headers[DRY_RUN_HEADER]);
  call.query.delete('dry_run');
  if (!asked) return dispatch(route, method, call);
  // A transaction cannot reach into another process, so the subgraphs run in this one.
  const { runtime } = call.context;
  const local = { ...runtime, execute: createGateway(runtime.subgraphs).execute };
  const [answer, report] = await rehearse({ ...call.context, runtime: local }, (context) =>
    dispatch(route, method, { ...call, context, graphql: graphqlFor(context) }),
  );
  if (answer.status >= 400) return answer;
  return new Answer(200, { dry_run: report, status: answer.status, result: answer.body ?? null });
}
