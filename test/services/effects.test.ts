import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

describe('swapping the ends of a circuit', () => {
  const swap = (id: number) =>
    plinth.rest('POST', `/api/circuits/circuits/${id}/swap-terminations/`);
  const end = (term_side: string, circuit?: number) =>
    plinth.create('circuits.circuittermination', { term_side, ...(circuit && { circuit }) });

  it('exchanges A and Z', async () => {
    const a = await end('A');
    const z = await end('Z', a.circuit_id);
    expect((await swap(a.circuit_id)).body).toMatchObject({
      termination_a: { id: z.id },
      termination_z: { id: a.id },
    });
    expect(await plinth.stored('circuits.circuittermination', a.id)).toMatchObject({
      term_side: 'Z',
    });
  });

  it('moves a lone end across', async () => {
    const a = await end('A');
    expect((await swap(a.circuit_id)).body).toMatchObject({
      termination_a: null,
      termination_z: { id: a.id },
    });
  });

  it('needs the permission to change both ends', async () => {
    const a = await end('A');
    await end('Z', a.circuit_id);
    const user = await plinth.as({
      grants: {
        'circuits.circuit': ['view'],
        'circuits.circuittermination': { view: true, change: { id: a.id } },
      },
    });
    const attempt = user.graphql(
      `mutation { circuit_swap_terminations(id: ${a.circuit_id}) { id } }`,
    );
    await expect(attempt).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });
});

it("adds simultaneous virtual disks up to their machine's disk space", async () => {
  const { id } = await plinth.create('virtualization.virtualmachine');
  await Promise.all(
    [1, 2, 4, 8, 16].map((size) =>
      plinth.create('virtualization.virtualdisk', { virtual_machine: id, size }),
    ),
  );
  expect(await plinth.stored('virtualization.virtualmachine', id)).toMatchObject({ disk: 31 });
});
