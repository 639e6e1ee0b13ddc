import { flag, type ParamFilter, type Where } from 'plinth/plugin';

export const PENDING_PROVISIONING = { status: 'submitted' } satisfies Where;

export const orderFilters: Readonly<Record<string, ParamFilter>> = {
  active: flag({ $not: { status: 'cancelled' } }, 'Whether it is not cancelled.'),
  pending_provisioning: flag(
    PENDING_PROVISIONING,
    'Whether it is submitted and waits for the job.',
  ),
};
