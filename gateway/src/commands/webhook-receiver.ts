import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Command } from 'commander';
import { checkAddress } from '../http/server.ts';
import { parsePort } from './serve.ts';

const HOST = '127.0.0.1';

/** A sender must not be able to steer the terminal. */
const printable = (given: string): string => given.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

async function receive({ port }: { port: number }): Promise<void> {
  await checkAddress({ host: HOST, port });
  const server = createServer((request, response) => {
    const headers = Object.entries(request.headers).map(
      ([name, value]) => `${name}: ${String(value)}`,
    );
    const print = (body: string): void => {
      console.log(
        printable([`${request.method} ${request.url}`, ...headers, '', body, ''].join('\n')),
      );
      response.end('Received.\n');
    };
    text(request).then(print, () => response.destroy());
  });
  await once(server.listen(port, HOST), 'listening');
  console.log(`Listening at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
  await once(server, 'close');
}

export const webhookReceiverCommand: Command = new Command('webhook-receiver')
  .summary('print the webhooks that are sent to it')
  .description('Answers 200 to each request on a local port, and prints its headers and body.')
  .option('--port <number>', 'the port to listen on', parsePort, 9000)
  .action(receive);
