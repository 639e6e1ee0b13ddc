import { createObjects } from '@plinth/kit';
import { bitsOf, formatIp, parseIp } from '@plinth/schema';
import { ipAddress, ipRange, prefix } from '@plinth/schema/models';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

/** Every case plays in a block of 64 addresses, which the naive model holds as a set of offsets. */
const SIZE = 64;
const upTo = (count: number, from = 0) => Array.from({ length: count }, (_, n) => from + n);
const offset = fc.integer({ min: 0, max: SIZE - 1 });
const block = fc
  .tuple(offset, fc.integer({ min: 0, max: 5 }))
  .map(([at, bits]) => ({ at: (at >> bits) << bits, bits }));
const covered = ({ at, bits }: Fields) => upTo(2 ** bits, at);
const share = (used: number, size: number) => Math.round((used * 10_000) / size) / 100;
const RUNS = { seed: 5, numRuns: 20 };

// The last two blocks end where their family does, so one address further would overflow.
describe.for(['10.9.8.64', '2001:db8::40', '255.255.255.192', `${'ffff:'.repeat(7)}ffc0`])(
  'from %s',
  (start) => {
    const { family, value: base } = parseIp(start)!;
    const text = (at: number, hostBits = 6) =>
      formatIp({ family, value: base + BigInt(at), length: bitsOf(family) - hostBits });

    async function parentWith(fields: Fields) {
      const vrf = (await plinth.create('ipam.vrf', { enforce_unique: false })).id;
      return {
        vrf,
        id: (await plinth.create('ipam.prefix', { prefix: text(0), vrf, ...fields })).id,
      };
    }

    it('offers and counts addresses as a set of them would', async () => {
      const layout = fc.record({
        is_pool: fc.boolean(),
        hosts: fc.array(fc.tuple(offset, fc.integer({ min: 0, max: 8 })), {
          maxLength: 90,
          size: 'max',
        }),
        cuts: fc.uniqueArray(offset, { maxLength: 8 }),
        marks: fc.array(fc.record({ mark_populated: fc.boolean(), mark_utilized: fc.boolean() }), {
          minLength: 4,
        }),
        limit: fc.integer({ min: 1, max: 70 }),
      });
      const property = fc.asyncProperty(layout, async ({ is_pool, hosts, cuts, marks, limit }) => {
        const { vrf, id } = await parentWith({ is_pool });
        const ends = cuts.toSorted((a, b) => a - b);
        const ranges = upTo(ends.length >> 1).map((n) => ({
          from: ends[2 * n]!,
          to: ends[2 * n + 1]!,
          mark: marks[n]!,
        }));
        await createObjects(
          plinth.system(),
          ipAddress,
          hosts.map(([at, bits]) => ({ address: text(at, bits), vrf })),
        );
        await createObjects(
          plinth.system(),
          ipRange,
          ranges.map(({ from, to, mark }) => ({
            start_address: text(from),
            end_address: text(to),
            vrf,
            ...mark,
          })),
        );

        const usable = upTo(SIZE).filter(
          (at) => is_pool || (at > 0 && (family === 6 || at < SIZE - 1)),
        );
        const exists = (at: number) => hosts.some(([host]) => host === at);
        const takenBy = (name: 'mark_populated' | 'mark_utilized') => (at: number) =>
          exists(at) || ranges.some(({ from, to, mark }) => mark[name] && from <= at && at <= to);
        const free = usable.filter((at) => !takenBy('mark_populated')(at));
        expect(
          await plinth.graphql(`{
          free: prefix_available_ips(id: ${id}, limit: ${limit}) { address }
          prefix(id: ${id}) { utilization }
          ranges: ip_range_list(params: {vrf_id: ${vrf}}) { utilization }
        }`),
        ).toEqual({
          free: free.slice(0, limit).map((at) => ({ address: text(at) })),
          prefix: {
            utilization: share(usable.filter(takenBy('mark_utilized')).length, usable.length),
          },
          ranges: ranges.map(({ from, to, mark }) => ({
            utilization: mark.mark_utilized
              ? 100
              : share(upTo(to - from + 1, from).filter(exists).length, to - from + 1),
          })),
        });
      });
      await fc.assert(property, RUNS);
    });

    it('offers, counts and nests prefixes as sets of addresses would', async () => {
      const property = fc.asyncProperty(
        fc.array(block, { maxLength: 9 }),
        block,
        async (blocks, moved) => {
          const { vrf, id } = await parentWith({ status: 'container' });
          const inputs = [moved, moved, ...blocks].map(({ at, bits }) => ({
            prefix: text(at, bits),
            vrf,
          }));
          const [leaving, moving] = await createObjects(plinth.system(), prefix, inputs);
          await plinth.remove('ipam.prefix', leaving!.id);
          await plinth.update('ipam.prefix', moving!.id, { prefix: text(8, 3) });

          const children = [{ at: 8, bits: 3 }, ...blocks];
          const used = new Set(children.flatMap(covered));
          const freeBlocks = (at: number, bits: number): Fields[] => {
            if (!covered({ at, bits }).some((one) => used.has(one)))
              return [{ prefix: text(at, bits) }];
            return bits === 0
              ? []
              : [at, at + 2 ** (bits - 1)].flatMap((half) => freeBlocks(half, bits - 1));
          };
          const all = [{ at: 0, bits: 6 }, ...children];
          const holds = (outer: Fields, inner: Fields) =>
            outer.bits > inner.bits && covered(outer).includes(inner.at);
          expect(
            await plinth.graphql(`{
          free: prefix_available_prefixes(id: ${id}) { prefix }
          prefix(id: ${id}) { utilization }
          tree: prefix_list(params: {vrf_id: ${vrf}}, ordering: ["id"]) { children _depth }
        }`),
          ).toEqual({
            free: freeBlocks(0, 6),
            prefix: { utilization: share(used.size, SIZE) },
            tree: all.map((one) => ({
              children: all.filter((other) => holds(one, other)).length,
              _depth: new Set(all.filter((other) => holds(other, one)).map(({ bits }) => bits))
                .size,
            })),
          });
        },
      );
      await fc.assert(property, RUNS);
    });
  },
);

it('measures the largest IPv6 blocks without overflow', async () => {
  const { id } = await plinth.create('ipam.aggregate', { prefix: '4000::/2' });
  await plinth.create('ipam.prefix', { prefix: '4000::/4' });
  await plinth.create('ipam.prefix', { prefix: '4000::/5' });
  expect(await plinth.graphql(`{ aggregate(id: ${id}) { utilization } }`)).toEqual({
    aggregate: { utilization: 25 },
  });
});

it('counts only addresses that the caller may view, but never offers a hidden one', async () => {
  const { id } = await plinth.create('ipam.prefix', { prefix: '192.0.2.0/30' });
  await plinth.create('ipam.ipaddress', { address: '192.0.2.1/30' });
  const query = `{ prefix(id: ${id}) { utilization } free: prefix_available_ips(id: ${id}) { address } }`;
  const user = await plinth.as({ grants: { 'ipam.prefix': ['view'] } });
  const free = [{ address: '192.0.2.2/30' }];
  expect(await plinth.graphql(query)).toEqual({ prefix: { utilization: 50 }, free });
  expect(await user.graphql(query)).toEqual({ prefix: { utilization: 0 }, free });
});

it('counts only prefixes that the caller may view, in reads, filters and the answer to a write', async () => {
  const vrf = (await plinth.create('ipam.vrf')).id;
  const make = (prefix: string, status: string) =>
    plinth.create('ipam.prefix', { prefix, status, vrf });
  await make('10.0.0.0/8', 'reserved');
  const top = await make('10.1.0.0/16', 'active');
  await make('10.1.1.0/24', 'reserved');
  await make('10.1.1.0/25', 'active');
  const mine = { status: 'active', vrf_id: vrf };
  const user = await plinth.as({ grants: { 'ipam.prefix': { view: mine, change: mine } } });
  const roots = `{ prefix_list(params: { vrf_id: ${vrf}, depth: 0 }) { prefix children _children } }`;
  expect((await user.graphql(roots)).prefix_list).toEqual([
    { prefix: '10.1.0.0/16', children: 1, _children: 1 },
  ]);
  const { body } = await user.rest('PATCH', `/api/ipam/prefixes/${top.id}/`, { is_pool: true });
  expect(body).toMatchObject({ _depth: 0, children: 1 });
  expect(await plinth.stored('ipam.prefix', top.id)).toMatchObject({ _depth: 1, children: 2 });
});
