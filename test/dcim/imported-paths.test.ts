import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { refreshPaths } from '../../subgraphs/inventory/src/cabling/stored-paths.ts';
import { usePlinth } from '../harness/index.ts';
import { labOn } from './lab.ts';

const plinth = usePlinth({ data: 'rich' });

it('traces the paths that NetBox stored, but for two radios that it led back to themselves', async () => {
  const looped = await plinth.runtime.db.rows<{ radio: string }>(
    sql`select path -> 0 ->> 0 as radio from dcim_cablepath
      where path -> 0 = path -> 2 and path -> 1 ->> 0 like 'wireless%'`,
  );
  expect(looped).toHaveLength(2);
  await refreshPaths(
    plinth.system(),
    looped.map(({ radio }) => radio),
  );
  expect(await labOn(plinth).expectPathsToBeFresh()).toBeGreaterThan(200);
});
