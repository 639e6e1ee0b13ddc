import { provide, type Provider } from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { device, virtualMachine } from '@plinth/schema/models';

/** A host's own context data. Config contexts are not merged into it. */
export const localContexts: Provider = provide<AnyRow>(
  [device, virtualMachine],
  'config_context',
  ['local_context_data'],
  (rows) => Promise.resolve(rows.map((row) => row.local_context_data ?? {})),
);
