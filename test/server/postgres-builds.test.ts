import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openRuntime, useEmbeddedPostgres } from '@plinth/gateway';
import { connect } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  BUNDLED,
  installedBuilds,
  programsOf,
} from '../../gateway/src/database/postgres-programs.ts';
import { usePlinth } from '../harness/index.ts';

function folder() {
  const made = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'plinth-builds-')));
  fs.chmodSync(made, 0o755);
  onTestFinished(() => fs.rmSync(made, { recursive: true, force: true }));
  return made;
}

/** An installed build: scripts that call the bundled programs, after a line of their own. */
function install(line = '') {
  const [bin, real] = [folder(), programsOf(BUNDLED)];
  for (const name of ['initdb', 'postgres'] as const)
    fs.writeFileSync(join(bin, name), `#!/bin/sh\n${line}\nexec '${real[name]}' "$@"\n`, {
      mode: 0o755,
    });
  return bin;
}

const OLD = 'echo "postgres (PostgreSQL) 15.4"; exit';
const WITHOUT_ICU = '[ "$1" = --single ] && echo "ICU is not supported" >&2 && exit 1';

async function buildOf(data: string, wanted?: string) {
  const { build, release } = await useEmbeddedPostgres(data, { wanted });
  await release();
  return build;
}

describe('the embedded database', { timeout: 240_000 }, () => {
  it('takes the first fit build, and keeps it until it is gone or another is wanted', async ({
    skip,
  }) => {
    skip(
      fs.existsSync('/usr/lib/postgresql/18'),
      "Debian's build comes before those of this test.",
    );
    const [data, first, second] = [folder(), install(), install()];
    const putOnPath = (...bins: string[]) =>
      vi.stubEnv('PATH', [...bins, '/usr/bin', '/bin'].join(':'));
    onTestFinished(() => void vi.unstubAllEnvs());

    putOnPath(install(OLD), install(WITHOUT_ICU), first, second);
    expect(await buildOf(data)).toBe(first);
    putOnPath(second, first);
    expect(installedBuilds()[0]).toBe(second);
    expect(await buildOf(data)).toBe(first);
    fs.rmSync(first, { recursive: true });
    expect(await buildOf(data)).toBe(second);
    expect(await buildOf(data, BUNDLED)).toBe(BUNDLED);
    // As the first release left it.
    fs.rmSync(join(data, 'postgres.build'));
    expect(await buildOf(data)).toBe(BUNDLED);
  });

  it.each([
    [() => install(OLD), /is PostgreSQL 15, not 18\.\n.*POSTGRES_BIN_DIR.*DATABASE_URL/],
    [() => install(WITHOUT_ICU), /lacks ICU, pg_trgm or btree_gist \(ICU is not supported\)/],
    [folder, /does not hold initdb and postgres/],
  ])('refuses a wanted build that will not do, and leaves nothing (%#)', async (wanted, reason) => {
    const data = folder();
    await expect(buildOf(data, wanted())).rejects.toThrow(reason);
    expect(fs.readdirSync(data)).toEqual([]);
  });
});

describe('after a change of ICU', { timeout: 240_000 }, () => {
  const plinth = usePlinth({ env: { RUN_JOBS: 'false', LOG_LEVEL: 'silent' } });
  const run = (text: string) => plinth.runtime.db.rows(sql.raw(text));
  const start = async () => (await openRuntime({ environment: plinth.environment })).close();
  const version = async () =>
    (await run(`select collversion from pg_collation where collname = 'natural_sort'`))[0]
      .collversion;

  it('a start rebuilds the indexes, or names the rows that now collide and changes nothing', async () => {
    const actual = await version();
    const sortAs = (locale: string, noted: unknown) =>
      run(`update pg_collation set collversion = '${noted}',
        ${column} = '${locale}' where collname = 'natural_sort'`);
    const [{ column }] = await run(`select attname as column from pg_attribute
      where attrelid = 'pg_collation'::regclass and attname like 'coll%locale'`);
    // Turkish stands in for an ICU with other rules: there, I is not the capital of i.
    await sortAs('tr', '1.0');
    const earlier = openPool();
    await earlier.rows(sql`create table names (name text collate natural_sort)`);
    await earlier.rows(sql`create unique index on names (lower(name))`);
    await earlier.rows(sql`insert into names values ('I'), ('i')`);
    await sortAs('und-u-kn-true', '1.0');

    await expect(start()).rejects.toThrow(
      /indexes of names cannot be rebuilt.*=\(i\) is duplicated/,
    );
    expect(await version()).toBe('1.0');

    await earlier.rows(sql`delete from names where name = 'i'`);
    await start();
    expect(await version()).toBe(actual);
    const found = await openPool().transaction(async (db) => {
      await db.rows(sql`set local enable_seqscan = off`);
      return db.rows(sql`select name from names where lower(name) = 'i'`);
    });
    expect([...found]).toEqual([{ name: 'I' }]);
  });

  /** A session keeps the rules that it first read. */
  function openPool() {
    const pool = connect(plinth.environment.DATABASE_URL, { max: 1 });
    onTestFinished(() => pool.close());
    return pool;
  }
});
