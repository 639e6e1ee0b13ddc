import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { installedPath } from '@plinth/gateway';

const folder = process.env.NETBOX_REFERENCE ?? installedPath('..', 'shared', 'netbox');

/** A file of the NetBox reference: its dumps, recorded cases and model facts. */
export const referencePath = (...parts: string[]) => resolve(folder, ...parts);

export const hasReference = existsSync(referencePath('conform.mjs'));

export const NO_REFERENCE = `The NetBox reference is not at ${folder}.`;

/** The pepper under which the v2 token in the rich dump was made. */
export const REFERENCE_PEPPERS = JSON.stringify({
  1: '8e55107277c0a310d93fe966557976d07349259f20dbf6dcf6bf2223afe32e7a',
});
