import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { promisify } from 'node:util';
import { credentialsIn, JobFailed, type Runtime, withoutRepeats } from '@plinth/kit';
import { userInfo } from '@plinth/schema';
import { z } from 'zod';
import { HTTP_PROXIES } from '../webhooks/delivery.ts';
import { allowedFolder } from './folder.ts';

const optionalText = z.string().nullish();

export const gitParameters = z
  .strictObject({ branch: optionalText, username: optionalText, password: optionalText })
  .nullable();

const CLONE_MS = 5 * 60_000;

export const isLocal = (url: string): boolean => /^(\/|file:\/\/)/.test(url);

export const isGitAddress = (url: string): boolean =>
  isLocal(url) || /^((https?|ssh):\/\/\w|\w[\w.-]*@\w[\w.-]*:\S)/.test(url);

/** Credentials go by the environment, since any user of the machine can read a command line. */
function environmentFor(runtime: Runtime, url: string, login?: string): NodeJS.ProcessEnv {
  const proxies: Record<string, string | undefined> = runtime.settings.get(HTTP_PROXIES);
  const config = Object.entries({
    'http.extraHeader': login && `Authorization: Basic ${Buffer.from(login).toString('base64')}`,
    'http.followRedirects': login && 'false',
    'http.proxy': proxies[url.split(':')[0]!],
  }).filter(([, value]) => value);
  const { PATH, HOME, SSH_AUTH_SOCK, GIT_SSL_CAINFO, GIT_SSH_COMMAND } = process.env;
  return {
    ...{ PATH, HOME, SSH_AUTH_SOCK, GIT_SSL_CAINFO },
    GIT_SSH_COMMAND: GIT_SSH_COMMAND ?? 'ssh -o BatchMode=yes',
    GIT_TERMINAL_PROMPT: '0',
    GIT_ALLOW_PROTOCOL: 'file:http:https:ssh',
    GIT_CONFIG_COUNT: String(config.length),
    ...Object.fromEntries(
      config.flatMap(([key, value], place) => [
        [`GIT_CONFIG_KEY_${place}`, key] as const,
        [`GIT_CONFIG_VALUE_${place}`, value] as const,
      ]),
    ),
  };
}

/** Git quotes the address in its complaints, and passes on what the server says. */
function complaintOf(stderr: string, url: string, password: unknown): string {
  const login = (credentialsIn(userInfo, url).get('login') ?? '') as string;
  const ofUrl = login.slice(login.indexOf(':') + 1);
  const said = withoutRepeats(stderr, [password, login, ofUrl, unescape(ofUrl)]);
  return said.trim().replace(/\/\/[^/\s]*@/g, '//') || 'It took too long.';
}

/** Gives the work a folder with the newest commit of the repository's branch. */
export async function withClone<T>(
  runtime: Runtime,
  source: { readonly source_url: string; readonly parameters: unknown },
  signal: AbortSignal,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const { branch, username, password } = gitParameters.parse(source.parameters) ?? {};
  const given = source.source_url;
  const url = isLocal(given) ? await allowedFolder(runtime, given) : given;
  const env = environmentFor(runtime, url, username ? `${username}:${password ?? ''}` : undefined);
  const folder = await mkdtemp(join(tmpdir(), 'plinth-git-'));
  const options = ['--quiet', '--no-local', '--depth=1', ...(branch ? [`--branch=${branch}`] : [])];
  try {
    await promisify(execFile)('git', ['clone', ...options, '--', url, folder], {
      env,
      signal,
      timeout: CLONE_MS,
    }).catch(({ code, stderr = '' }: { code?: unknown; stderr?: string }) => {
      if (code === 'ENOENT') throw new JobFailed('Git is not installed on the server.');
      throw new JobFailed(`Git could not fetch it. ${complaintOf(stderr, url, password)}`);
    });
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
