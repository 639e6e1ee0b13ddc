import { type Context, provide, type Provider, setting, z } from 'plinth/plugin';
import { certificate } from './models/certificate.ts';
import { type Expiring, expiresWithin, isExpired } from './models/lifetime.ts';

const days = z.coerce.number().int().min(0);
const CRITICAL = setting(
  'SSL_EXPIRY_CRITICAL_DAYS',
  days.default(14),
  'A certificate with at most this many days left is critical.',
);
const WARNING = setting(
  'SSL_EXPIRY_WARNING_DAYS',
  days.default(30),
  'A certificate with at most this many days left is expiring soon.',
);

const isCritical = (row: Expiring, { runtime }: Context): boolean =>
  expiresWithin(row, runtime.settings.get(CRITICAL));
const isExpiringSoon = (row: Expiring, { runtime }: Context): boolean =>
  expiresWithin(row, runtime.settings.get(WARNING));

function expiryStatus(row: Expiring, context: Context): string {
  if (isExpired(row)) return 'expired';
  if (isCritical(row, context)) return 'critical';
  return isExpiringSoon(row, context) ? 'warning' : 'ok';
}

export const expiryProviders: readonly Provider[] = Object.entries({
  is_critical: isCritical,
  is_expiring_soon: isExpiringSoon,
  expiry_status: expiryStatus,
}).map(([field, valueOf]) =>
  provide(certificate, field, ['valid_to'], (rows, context) =>
    Promise.resolve(rows.map((row) => valueOf(row, context))),
  ),
);
