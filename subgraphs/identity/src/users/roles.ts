export type Role = 'superuser' | 'admin' | 'user';

export interface RoleColumns {
  readonly is_superuser: boolean;
  readonly is_admin: boolean;
}

export function roleOf({ is_superuser, is_admin }: RoleColumns): Role {
  if (is_superuser) return 'superuser';
  return is_admin ? 'admin' : 'user';
}

export function roleColumns(role: Role): RoleColumns {
  return { is_superuser: role === 'superuser', is_admin: role === 'admin' };
}

export const RANKS: readonly Role[] = ['user', 'admin', 'superuser'];

export function outranks(one: Role, other: Role): boolean {
  return RANKS.indexOf(one) > RANKS.indexOf(other);
}
