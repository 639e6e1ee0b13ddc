import { sql } from 'drizzle-orm';
import {
  by,
  choice,
  choices,
  type ComputedField,
  custom,
  type CustomFilter,
  expression,
  float,
  type Index,
  type ParamFilter,
  provided,
  text,
  type Where,
} from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { formatHost, formatIp, type Ip, networkOf, parseIp } from '../../values/ip.ts';

/** What aggregates, prefixes, ranges and addresses share. */

export const ipFamilies = choices(
  'IPAddressFamily',
  [
    [4, 'IPv4'],
    [6, 'IPv6'],
  ],
  { prefix: 'FAMILY' },
);

export function familyOf(column: string): ComputedField {
  return expression(
    choice(ipFamilies, { required: true }),
    (row) => sql`family(${row}.${sql.identifier(column)})`,
    { description: 'Whether it is IPv4 or IPv6.' },
  );
}

/** A percentage that the owning subgraph works out. */
export function utilization(description: string): ComputedField {
  return provided(float({ name: 'percent' }), { rest: false, costly: true, description });
}

/** Serves the containment operators. */
export function containmentIndex(table: string, column: string): Index {
  return { name: `${table}_${column}_gist`, using: 'gist', on: [sql.raw(`${column} inet_ops`)] };
}

/** Serves the order of addresses, and lookups that ignore the prefix length. */
export function hostIndex(table: string, column: string): Index {
  return { name: `${table}_${column}_host`, on: [sql.raw(`(host(${column})::inet)`), 'id'] };
}

/** A filter by an address or network. As in NetBox, text that is neither matches nothing. */
export function byIp(
  where: (ip: Ip, hasLength: boolean) => Where,
  description: string,
): CustomFilter {
  return custom(text(), (term) => forIp(term, where), description);
}

export function forIp(term: string, where: (ip: Ip, hasLength: boolean) => Where): Where {
  const ip = parseIp(term.trim());
  return ip ? where(ip, term.includes('/')) : [];
}

export function cidrOf(ip: Ip): string {
  return formatIp(networkOf(ip));
}

/** With a prefix length both must match; without one, any length does. */
export function byAddress(column: string): CustomFilter {
  return byIp(
    (ip, hasLength) => ({ [hasLength ? column : `${column}__net_host`]: formatIp(ip) }),
    'This address; with any prefix length unless one is given.',
  );
}

/** Looks in the fields, in the text of the prefix, and for prefixes that hold the term. */
export function prefixSearch(term: string): Where {
  return [
    ...containing(term, ['description', 'prefix']),
    forIp(term, (ip) => ({ prefix__net_contains_or_equals: cidrOf(ip) })),
  ];
}

function presentIn(field: string): ParamFilter {
  return by([`vrf__${field}`, `vrf__export_targets__importing_vrfs__${field}`], {
    mustExist: true,
    description: 'A VRF that holds it, or imports it through a route target.',
  });
}

export const vrfPresenceFilters = {
  present_in_vrf_id: presentIn('id'),
  present_in_vrf: presentIn('rd'),
};

/** The range holds the whole of the address or network. */
export function rangeHolding(ip: Ip): Where {
  const host = formatHost(ip);
  return {
    $sql: (row) =>
      sql`${host}::inet between host(${row}.start_address)::inet and host(${row}.end_address)::inet`,
  };
}

/** `192.0.2.10-49/24`: the end leaves out the groups that it shares with the start. */
export function rangeName(start: string, end: string): string {
  const separator = start.includes(':') ? ':' : '.';
  const [first = '', length] = start.split('/');
  const [from, to] = [first.split(separator), end.replace(/\/.*/, '').split(separator)];
  const differs = to.findIndex((group, index) => group !== from[index]);
  return `${first}-${to.slice(Math.max(differs, 0)).join(separator)}/${length}`;
}
