import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { installedPath } from '@plinth/gateway';

/** Runs `plinth serve` from source with these settings, on a free port of this machine. */
export async function serveInAnotherProcess(environment: Record<string, string>) {
  const command = [
    '--import',
    'tsx',
    installedPath('gateway', 'src', 'main.ts'),
    'serve',
    '--port',
    '0',
  ];
  const child = spawn(process.execPath, command, {
    cwd: installedPath(),
    env: { ...process.env, ...environment },
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output += chunk)) ?? [];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void exited.then(() => reject(new Error(`The server stopped: ${output}`)));
  });
  return {
    url,
    async stop() {
      child.kill();
      await exited;
    },
  };
}
