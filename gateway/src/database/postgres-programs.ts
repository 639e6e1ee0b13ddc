import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { bundledPackage, publicCopy } from './postgres-bundled.ts';

export interface Account {
  readonly uid: number;
  readonly gid: number;
}

/** A folder that holds PostgreSQL's programs, or `BUNDLED`. */
export type Build = string;

export interface Programs {
  readonly build: Build;
  readonly initdb: string;
  readonly postgres: string;
  /** Whom to run them as, where that is not the current user. */
  readonly account?: Account;
}

/** That of every released data folder. Another cannot read them. */
export const MAJOR = '18';
export const BUNDLED: Build = 'bundled';

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** Why a build will not do, as words that follow its name. */
export class Unfit extends Error {}

/** PostgreSQL refuses to run as root. */
function unprivilegedAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    Number(spawnSync('id', [flag, 'postgres'], { encoding: 'utf8' }).stdout),
  );
  return uid && gid ? { uid, gid } : NOBODY;
}

function programsIn(build: Build, folder: string, account?: Account): Programs {
  const [initdb, postgres] = [join(folder, 'initdb'), join(folder, 'postgres')];
  if (![initdb, postgres].every(existsSync)) throw new Unfit('does not hold initdb and postgres');
  const run = spawnSync(postgres, ['--version'], { ...account, cwd: '/', encoding: 'utf8' });
  if (run.status !== 0) {
    const who = account ? ` as the user with ID ${account.uid}` : '';
    throw new Unfit(`cannot run${who} (${run.error?.message ?? run.stderr.trim()})`);
  }
  const [, major = 'of an unknown version'] = /\(PostgreSQL\) (\d+)/.exec(run.stdout) ?? [];
  if (major !== MAJOR) throw new Unfit(`is PostgreSQL ${major}, not ${MAJOR}`);
  return { build, initdb, postgres, account };
}

/** Throws `Unfit` unless they run here, and are of the right major version. */
export function programsOf(build: Build): Programs {
  const account = unprivilegedAccount();
  if (build !== BUNDLED) return programsIn(build, build, account);
  const bundled = bundledPackage();
  if (!bundled) throw new Unfit(`is not installed for ${process.platform}-${process.arch}`);
  try {
    return programsIn(build, join(bundled.native, 'bin'), account);
  } catch (error) {
    if (!account) throw error;
    return programsIn(build, join(publicCopy(bundled), 'bin'), account);
  }
}

/** Where Debian puts PostgreSQL, and then each one on the PATH. */
export function installedBuilds(): Build[] {
  const programs = [
    `/usr/lib/postgresql/${MAJOR}/bin`,
    ...(process.env.PATH ?? '').split(delimiter),
  ]
    .filter(isAbsolute)
    .map((folder) => join(folder, 'postgres'))
    .filter(existsSync);
  return [...new Set(programs.map((program) => dirname(realpathSync(program))))];
}
