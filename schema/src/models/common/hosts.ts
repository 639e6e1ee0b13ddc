import { by, derivedLink, flag, jsonObject, provided, type Where } from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';

/** What devices, virtual machines and device contexts share, as things with an address. */

export const primaryIp = derivedLink('ipam.ipaddress', {
  uses: ['primary_ip4', 'primary_ip6'],
  value: (row: Record<'primary_ip4_id' | 'primary_ip6_id', number | null>) =>
    row.primary_ip6_id ?? row.primary_ip4_id,
  description: 'The address to reach it at: its primary IPv6 address, or else its IPv4 one.',
});

export const hasPrimaryIp = flag(
  [{ primary_ip4__isnull: false }, { primary_ip6__isnull: false }],
  'Whether it has a primary address.',
);

const ADDRESS = ['family', 'address', 'nat_inside', 'nat_outside', 'dns_name', 'description'];

export const nestedPrimaryIps = { primary_ip: ADDRESS, primary_ip4: ADDRESS, primary_ip6: ADDRESS };

export const configContextFields = {
  local_context_data: jsonObject({
    description: 'Its own context data, which overrides that of every config context.',
  }),
  config_context: provided(jsonObject({ required: true }), {
    costly: true,
    description: 'The data of all config contexts that apply to it, merged by weight.',
  }),
};

export const hostFilters = {
  has_primary_ip: hasPrimaryIp,
  local_context_data: flag(
    { local_context_data__isnull: false },
    'Whether it has context data of its own.',
  ),
  mac_address: by('interfaces__mac_addresses__mac_address'),
  name: by('name', { ignoreCase: true }),
};

/** Looks in the fields, and at the start of either primary address. */
export function hostSearch(...paths: string[]): (term: string) => Where {
  return (term) => [
    ...containing(term, paths),
    // Comparing addresses as text is costly, and most terms cannot start one.
    ...(/^[\d./]+$/.test(term) ? [{ primary_ip4__address__startswith: term }] : []),
    ...(/^[\da-f:./]+$/.test(term) ? [{ primary_ip6__address__startswith: term }] : []),
  ];
}
