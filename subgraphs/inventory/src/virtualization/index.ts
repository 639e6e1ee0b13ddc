import type { WriteHook } from '@plinth/kit';
import { clusterHooks } from './clusters.ts';
import { diskHooks } from './disks.ts';
import { vmInterfaceHooks } from './interfaces.ts';
import { machineHooks } from './machines.ts';

export const virtualizationHooks: readonly WriteHook[] = [
  ...clusterHooks,
  ...machineHooks,
  ...diskHooks,
  ...vmInterfaceHooks,
];
