export const DAY_MS = 86_400_000;

const RENEWAL_DAYS = 30;

export interface Expiring {
  readonly valid_to: string;
}

export interface Renewable extends Expiring {
  readonly is_acme: boolean;
  readonly acme_auto_renewal: boolean;
  readonly acme_renewal_days: number | null;
}

const daysLeft = ({ valid_to }: Expiring): number => (Date.parse(valid_to) - Date.now()) / DAY_MS;

export const daysRemaining = (row: Expiring): number => Math.floor(daysLeft(row));

export const daysExpired = (row: Expiring): number => Math.max(0, Math.floor(-daysLeft(row)));

export const isExpired = (row: Expiring): boolean => daysLeft(row) < 0;

export const expiresWithin = (row: Expiring, days: number): boolean =>
  !isExpired(row) && daysRemaining(row) <= days;

export const renewalIsDue = (row: Renewable): boolean =>
  row.is_acme && daysRemaining(row) <= (row.acme_renewal_days ?? RENEWAL_DAYS);

export function renewalStatus(row: Renewable): 'not_acme' | 'manual' | 'expired' | 'due' | 'ok' {
  if (!row.is_acme) return 'not_acme';
  if (!row.acme_auto_renewal) return 'manual';
  if (isExpired(row)) return 'expired';
  return renewalIsDue(row) ? 'due' : 'ok';
}
