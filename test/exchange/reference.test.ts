import { modelsIn } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { hasReference, NO_REFERENCE, usePlinth } from '../harness/index.ts';
import { contentsOf, exchangeAs, lastRequest } from './operations.ts';

if (!hasReference) console.warn(NO_REFERENCE);

describe.skipIf(!hasReference)('a database that came from NetBox', { timeout: 300_000 }, () => {
  const plinth = usePlinth({ data: 'rich' });
  const { importFile, exportFile, undo } = exchangeAs(plinth);

  it.each(['csv', 'xlsx', 'json', 'yaml'])(
    'imports its own %s export of every type with no change',
    async (format) => {
      const faults: string[] = [];
      for (const { key, operations } of modelsIn('any')) {
        // The formats share all but their spelling, so only one takes every row.
        const params = format === 'csv' ? {} : { id__lte: 20 };
        const file = await exportFile(key, format, params);
        if (!operations.includes('create') || !operations.includes('update')) continue;
        const report = await importFile(key, `export.${format}`, file).catch((error) => error);
        if (report.request_id !== null)
          faults.push(`${key}: ${report.message ?? JSON.stringify(report.changes[0])}`);
      }
      expect(faults).toEqual([]);
    },
  );

  it.each([
    'dcim.device',
    'dcim.cable',
    'dcim.rack',
    'dcim.frontport',
    'dcim.location',
    'virtualization.virtualmachine',
  ])('finds each %s and its links again by name alone', async (type) => {
    const objects = JSON.parse(String(await exportFile(type, 'json'))).slice(-100);
    const named = objects.filter(({ name }) => name !== null).map(({ id: _, ...fields }) => fields);
    expect(named.length).toBeGreaterThan(0);
    const { changes } = await importFile(type, 'export.json', JSON.stringify(named), {
      limit: 1,
      dry_run: true,
    });
    expect(changes).toEqual([]);
  });

  it('restores every row and path of the ten most cabled devices', async () => {
    const busiest = await plinth.runtime.db.rows<{ id: number }>(
      sql`select device_id as id from dcim_interface i where cable_id is not null
        and not exists (select from dcim_virtualchassis where master_id = i.device_id)
        and not exists (select from virtualization_virtualmachine where device_id = i.device_id)
        group by 1 order by count(*) desc, 1 limit 10`,
    );
    const before = await contentsOf(plinth);
    await plinth.remove('dcim.device', ...busiest.map(({ id }) => id));
    expect((await undo(await lastRequest(plinth))).created).toBeGreaterThan(100);
    const [old, now] = [new Set(before), await contentsOf(plinth)];
    expect(now.filter((line) => !old.has(line))).toEqual([]);
    expect(now).toHaveLength(before.length);
  });
});
