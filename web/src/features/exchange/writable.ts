import type { ObjectType } from '@console';
import { can } from '../../catalog/catalog.ts';

export const LIBRARY_TYPES = ['dcim.devicetype', 'dcim.moduletype'];

/** Every user may write their own, but nobody keeps them in a file. */
const PERSONAL = ['users.token', 'secrets.userkey'];

export const mayImport = ({ key, operations, console_path }: ObjectType): boolean =>
  !!console_path &&
  !PERSONAL.includes(key) &&
  operations.includes('create') &&
  operations.includes('update') &&
  (can('add', key) || can('change', key));
