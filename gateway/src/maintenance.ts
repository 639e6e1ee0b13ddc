import { PlinthError, type Runtime } from '@plinth/kit';
import { MAINTENANCE_MODE } from './settings.ts';

export function refuseInMaintenance({ settings }: Runtime): void {
  if (settings.get(MAINTENANCE_MODE))
    throw new PlinthError('UNAVAILABLE', 'Plinth is read-only for maintenance. Try again later.');
}
