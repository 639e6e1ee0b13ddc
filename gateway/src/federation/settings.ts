import { jsonSetting, type Setting, setting } from '@plinth/kit';
import { z } from 'zod';

const address = z.url({ protocol: /^https?$/ });

export const SUBGRAPH_URLS: Setting<Record<string, string>> = setting(
  'SUBGRAPH_URLS',
  jsonSetting(z.record(z.string(), address)).default({}),
  'Where the subgraphs run that have processes of their own, as JSON: `{"inventory": "http://10.0.0.5:8000"}`. The others are called in memory.',
);

const remote = z.object({
  name: z.string().regex(/^[a-z][a-z\d_]*$/),
  url: address,
  secret: z.string().min(32),
  rule: z.string().regex(/^(signed_in|superuser|\w+\.[a-z_]+_[a-z\d]+)$/),
});

export type RemoteSubgraph = z.infer<typeof remote>;

export const REMOTE_SUBGRAPHS: Setting<RemoteSubgraph[]> = setting(
  'REMOTE_SUBGRAPHS',
  jsonSetting(z.array(remote)).default([]),
  'Federation services of your own, as a JSON list of `name`, `url`, `secret` (32 characters or more) and `rule`: `signed_in`, `superuser` or a permission such as `dcim.view_device`.',
);
