// PLINTH_DATA_DIR=<a large import> npx tsx test/bench/writes.ts
import {
  createObjects,
  deleteObjects,
  findRows,
  type Input,
  inTransaction,
  updateObjects,
} from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { device, deviceInterface, ipAddress, prefix } from '@plinth/schema/models';
import { time, withServer } from './in-process.ts';

const ROWS = 5000;

async function rate<T>(name: string, run: () => Promise<T>) {
  const start = performance.now();
  const result = await run();
  console.log(
    `${name.padEnd(64)} ${Math.round((ROWS * 1000) / (performance.now() - start))} rows/s`,
  );
  return result;
}

await withServer(async ({ context, send }) => {
  const hosts = await findRows(context, device, {
    where: { name__isnull: false },
    ordering: ['-id'],
    limit: 100,
  });
  const samples: [Model, (n: number) => Input][] = [
    [
      deviceInterface,
      (n) => ({
        name: `bench${n}`,
        type: 'virtual',
        device: { name: hosts[n % 100]!.name, site: hosts[n % 100]!.site_id },
      }),
    ],
    [ipAddress, (n) => ({ address: `198.18.${n >> 8}.${n & 255}/15` })],
    [prefix, (n) => ({ prefix: `2001:db8:bf:${n.toString(16)}::/64` })],
  ];
  for (const [model, inputOf] of samples) {
    const inputs = Array.from({ length: ROWS }, (_, n) => inputOf(n));
    const rows = await rate(`Create ${ROWS} ${model.plural}`, () =>
      createObjects(context, model, inputs),
    );
    const edits = rows.map(({ id }) => ({ id, description: `benchmark ${id}` }));
    await rate(`Update ${ROWS} ${model.plural}`, () => updateObjects(context, model, edits));
    await rate(`Delete ${ROWS} ${model.plural}`, () =>
      deleteObjects(
        context,
        model,
        rows.map(({ id }) => id),
      ),
    );
  }
  let edits = 0;
  await time('PATCH one device', () =>
    send('PATCH', `/api/dcim/devices/${hosts[0]!.id}/`, { comments: `edit ${(edits += 1)}` }),
  );
  const search = context.runtime.subgraphs.find(({ name }) => name === 'search')!;
  const start = performance.now();
  await inTransaction(context, (inner) => search.rebuild!(inner, () => {}));
  console.log(
    `${'Rebuild the search entries'.padEnd(64)} ${((performance.now() - start) / 1000).toFixed(1)} s`,
  );
});
