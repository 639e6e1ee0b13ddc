import { literal, typed } from '@plinth/kit';
import { formatHost, formatIp, networkOf } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { Word } from '../query/words.ts';

const hostOf = (column: string): SQL => sql.raw(`host(${column})::inet`);

/**
 * The fields that hold an address, or contain it, or lie inside a prefix: as `object_type`,
 * `object_id`, `field` and `closeness`, which is 0 for the very thing that was asked for.
 */
export function networkMatches({ isHost, ...ip }: NonNullable<Word['network']>): SQL {
  const host = typed(formatHost(ip), 'inet');
  const block = isHost ? host : typed(formatIp(networkOf(ip)), 'inet');
  const from = (type: string, field: string, same: SQL, where: SQL): SQL =>
    sql`select ${literal(type)} as object_type, id as object_id, ${literal(field)} as field,
      case when ${same} then 0 else 2 end as closeness from ${sql.raw(type.replace('.', '_'))} where ${where}`;
  const [address, first, last] = [
    hostOf('address'),
    hostOf('start_address'),
    hostOf('end_address'),
  ];
  const blocks = ['ipam.prefix', 'ipam.aggregate'].map((type) =>
    from(type, 'prefix', sql`prefix = ${block}`, sql`prefix && ${block}`),
  );
  return sql.join(
    [
      from(
        'ipam.ipaddress',
        'address',
        sql`${address} = ${host}`,
        isHost ? sql`${address} = ${host}` : sql`${address} <<= ${block}`,
      ),
      from(
        'ipam.iprange',
        'start_address',
        sql`${first} = ${host}`,
        sql`${host} between ${first} and ${last} or ${first} <<= ${block}`,
      ),
      ...blocks,
    ],
    sql` union all `,
  );
}
