import type { ObjectType } from '@console';
import { can } from '../../catalog/catalog.ts';

export const LIBRARY_TYPES = ['dcim.devicetype', 'dcim.moduletype'];

export const mayImport = ({ key, operations }: ObjectType): boolean =>
  operations.includes('create') &&
  operations.includes('update') &&
  (can('add', key) || can('change', key));
