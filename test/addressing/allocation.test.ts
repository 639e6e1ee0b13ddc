import { writeTransaction } from '@plinth/kit';
import { describe, expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';
import { servePlinth } from '../harness/processes.ts';

const plinth = usePlinth();

const parent = (prefix: string) => plinth.create('ipam.prefix', { prefix });
const pathOf = ({ id }: Fields, noun = 'ips') => `/api/ipam/prefixes/${id}/available-${noun}/`;

describe('simultaneous claims', () => {
  it(
    'get 200 different addresses of one /24 through two processes',
    { timeout: 240_000 },
    async () => {
      const other = await servePlinth(plinth.environment);
      // Without enforced uniqueness, nothing but the allocation itself keeps them apart.
      const vrf = await plinth.create('ipam.vrf', { enforce_unique: false });
      const network = await plinth.create('ipam.prefix', { prefix: '10.1.0.0/24', vrf: vrf.id });
      const headers = {
        authorization: (await plinth.authorization())!,
        'content-type': 'application/json',
      };
      const answers = await Promise.all(
        Array.from({ length: 200 }, (_, n) =>
          fetch((n % 2 ? plinth : other).url + pathOf(network), {
            method: 'POST',
            headers,
            body: '{}',
          }),
        ),
      );
      expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([201]));
      const bodies = await Promise.all(answers.map((answer) => answer.json() as Promise<Fields>));
      expect(new Set(bodies.map(({ address }) => address)).size).toBe(200);
    },
  );

  it('never collide between a prefix and one inside it', async () => {
    const networks = [await parent('10.2.0.0/16'), await parent('10.2.0.0/26')];
    const answers = await Promise.all(
      Array.from({ length: 40 }, (_, n) => plinth.rest('POST', pathOf(networks[n % 2]!), {})),
    );
    expect(answers.filter(({ status }) => status !== 201)).toEqual([]);
  });

  it('keep the count of children right', async () => {
    const [outer, ...halves] = [
      await parent('10.3.0.0/16'),
      await parent('10.3.0.0/17'),
      await parent('10.3.128.0/17'),
    ];
    await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        plinth.rest('POST', pathOf(halves[n % 2]!, 'prefixes'), { prefix_length: 24 }),
      ),
    );
    expect(await plinth.stored('ipam.prefix', outer.id)).toMatchObject({ children: 22 });
  });

  it('do not wait for an open claim in the neighbouring prefix', async () => {
    const [busy, beside] = [await parent('10.4.0.0/25'), await parent('10.4.0.128/25')];
    await writeTransaction(plinth.system(), async (context) => {
      const held = await plinth.runtime.execute(
        context,
        `mutation { prefix_allocate_ips(id: ${busy.id}, input: [{}]) { address } }`,
      );
      expect(held).toEqual({ data: { prefix_allocate_ips: [{ address: '10.4.0.1/25' }] } });
      expect((await plinth.rest('POST', pathOf(beside), {})).body.address).toBe('10.4.0.129/25');
      expect(
        await plinth.graphql('{ n: ip_address_count(params: {parent: "10.4.0.0/25"}) }'),
      ).toEqual({ n: 0 });
    });
  });

  it('leave one winner of an address that several give by hand', async () => {
    const attempts = Array.from({ length: 10 }, () =>
      plinth.rest('POST', '/api/ipam/ip-addresses/', { address: '10.5.0.1/24' }),
    );
    const statuses = (await Promise.all(attempts)).map(({ status }) => status);
    expect(statuses.sort()).toEqual([201, ...Array(9).fill(400)]);
  });
});

describe('an idempotency key', () => {
  const claim = (
    network: Fields,
    key: string,
    body: unknown = {},
    client: Pick<typeof plinth, 'rest'> = plinth,
  ) => client.rest('POST', pathOf(network), body, { 'Idempotency-Key': key });

  it('gives retries the same object, even at the same moment and once the parent is full', async () => {
    const network = await parent('10.6.0.1/32');
    const answers = await Promise.all([1, 2, 3].map(() => claim(network, 'retry')));
    expect(answers.map(({ status }) => status)).toEqual([201, 201, 201]);
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
  });

  it('is refused for another request', async () => {
    const network = await parent('10.7.0.0/24');
    await claim(network, 'reused');
    expect(await claim(network, 'reused', { description: 'other' })).toNameField('idempotency_key');
  });

  it('belongs to one user', async () => {
    const network = await parent('10.8.0.0/24');
    const user = await plinth.as({
      grants: { 'ipam.prefix': ['view'], 'ipam.ipaddress': ['add'] },
    });
    await claim(network, 'shared');
    expect((await claim(network, 'shared', {}, user)).body.address).toBe('10.8.0.2/24');
  });

  it('is free again when its objects are deleted, but not while some remain', async () => {
    const network = await parent('10.9.0.0/24');
    const { body: taken } = await claim(network, 'pair', [{}, {}]);
    await plinth.remove('ipam.ipaddress', taken[0].id);
    expect((await claim(network, 'pair', [{}, {}])).status).toBe(409);
    await plinth.remove('ipam.ipaddress', taken[1].id);
    expect((await claim(network, 'pair', [{}, {}])).status).toBe(201);
  });
});

describe('with ENFORCE_GLOBAL_UNIQUE off', () => {
  const lax = usePlinth({ env: { ENFORCE_GLOBAL_UNIQUE: 'false' } });

  it('the global table takes duplicates', async () => {
    const twice = (path: string, body: Fields) => lax.rest('POST', path, [body, body]);
    expect((await twice('/api/ipam/ip-addresses/', { address: '10.0.0.1/8' })).status).toBe(201);
    expect((await twice('/api/ipam/prefixes/', { prefix: '10.0.0.0/8' })).status).toBe(201);
  });
});
