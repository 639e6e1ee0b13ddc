import { type Subgraph, systemContext } from '@plinth/kit';
import { relatedChanges } from './change-log/related.ts';
import { DataSourceResolver } from './data-sources/resolver.ts';
import { dataSourceHooks, scheduleSyncs } from './data-sources/schedule.ts';
import { syncSource } from './data-sources/sync.ts';
import { syncedDataHooks } from './data-sources/synced.ts';
import { eventHooks } from './events/capture.ts';
import { dispatchEvents } from './events/dispatch.ts';
import { queueRaisedEvent } from './events/raised.ts';
import { eventRuleHooks } from './events/rules.ts';
import { housekeeping } from './jobs/housekeeping.ts';
import { JobResolver } from './jobs/resolver.ts';
import { TaskResolver } from './jobs/task-resolver.ts';
import { RUN_JOBS, startWorker } from './jobs/worker.ts';
import { LiveResolver } from './live/resolver.ts';
import { mailFaultToAdmins } from './mail/faults.ts';
import { deliverMail } from './mail/smtp.ts';
import { NapalmResolver } from './napalm/resolver.ts';
import { aNotificationNamesItsObject } from './notifications/naming.ts';
import { subscribersAreNotified } from './notifications/subscribers.ts';
import { modulesWithAFileStay, scriptGuards, scriptProviders } from './scripts/fields.ts';
import { runScript } from './scripts/job.ts';
import { readModuleFiles } from './scripts/modules.ts';
import { ScriptResolver } from './scripts/resolver.ts';
import { deliverWebhook } from './webhooks/delivery.ts';
import { webhooksCanBeSent } from './webhooks/rules.ts';

/** Adds the things that run: jobs, events, scripts, data sources, live updates and mail. */
export function withBackgroundWork(subgraph: Subgraph): Subgraph {
  const { resolvers = [], providers = [], hooks = [], jobs = [], guards } = subgraph;
  return {
    ...subgraph,
    resolvers: [
      ...resolvers,
      JobResolver,
      TaskResolver,
      ScriptResolver,
      DataSourceResolver,
      LiveResolver,
      NapalmResolver,
    ],
    guards: { ...guards, ...scriptGuards },
    providers: [...providers, ...scriptProviders, relatedChanges],
    hooks: [
      ...syncedDataHooks,
      // Before the change log, whose writers hold up live updates until they commit.
      ...eventHooks,
      aNotificationNamesItsObject,
      subscribersAreNotified,
      ...hooks,
      ...eventRuleHooks,
      webhooksCanBeSent,
      ...dataSourceHooks,
      modulesWithAFileStay,
    ],
    jobs: [
      ...jobs,
      dispatchEvents,
      deliverWebhook,
      deliverMail,
      runScript,
      syncSource,
      housekeeping,
    ],
    onEvent: queueRaisedEvent,
    onFault: mailFaultToAdmins,
    async start(runtime) {
      await subgraph.start?.(runtime);
      await readModuleFiles(runtime, true);
      await scheduleSyncs(systemContext(runtime, 'scheduling data sources'));
      if (runtime.settings.get(RUN_JOBS)) await startWorker(runtime);
    },
  };
}
