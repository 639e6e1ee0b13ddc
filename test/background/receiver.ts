import 'reflect-metadata';
import { KeyObject } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SubjectAlternativeNameExtension, X509CertificateGenerator } from '@peculiar/x509';
import { afterAll, onTestFinished } from 'vitest';

export type Received = Pick<IncomingMessage, 'method' | 'url' | 'headers'> & {
  text: string;
  readonly json: any;
};

type Respond = (response: ServerResponse, request: Received) => unknown;

/** A real HTTP server on the loopback interface, for the length of one test. */
export async function receiver(respond: Respond = (response) => response.end(), tls?: object) {
  const requests: Received[] = [];
  const listener = async (request: IncomingMessage, response: ServerResponse) => {
    const { method, url, headers } = request;
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    requests.push({
      ...{ method, url, headers, text: body },
      get json() {
        return JSON.parse(body);
      },
    });
    respond(response, requests.at(-1)!);
  };
  const server = tls ? createTlsServer(tls, listener) : createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { requests, port, url: `http${tls ? 's' : ''}://127.0.0.1:${port}/` };
}

/** A folder for the enclosing file. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'plinth-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A self-signed certificate for 127.0.0.1. */
export async function certificateIn(folder: string) {
  const signingAlgorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const keys = await crypto.subtle.generateKey(signingAlgorithm, true, ['sign', 'verify']);
  const made = await X509CertificateGenerator.createSelfSigned({
    name: 'CN=test',
    keys,
    signingAlgorithm,
    extensions: [new SubjectAlternativeNameExtension([{ type: 'ip', value: '127.0.0.1' }])],
  });
  const [path, cert] = [join(folder, 'certificate.pem'), made.toString('pem')];
  writeFileSync(path, cert);
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return { path, tls: { key, cert } };
}

export const ruleFor = (webhook: { id?: unknown }, type: string, fields: object = {}) => ({
  object_types: [type],
  event_types: ['object_created', 'object_updated', 'object_deleted'],
  action_object_type: 'extras.webhook',
  action_object_id: webhook.id,
  ...fields,
});
