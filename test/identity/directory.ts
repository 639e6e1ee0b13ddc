import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'ldapts';
import { vi } from 'vitest';

const SLAPD = '/usr/sbin/slapd';

export const hasSlapd = existsSync(SLAPD);
export const SUFFIX = 'dc=example,dc=com';
export const MANAGER = { dn: `cn=manager,${SUFFIX}`, password: 'manager-secret' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** OpenLDAP on a port of its own, with a self-signed certificate for StartTLS. */
export async function startDirectory() {
  const folder = mkdtempSync(join(tmpdir(), 'plinth-ldap-'));
  const [config, certificate, key, data] = ['slapd.conf', 'cert.pem', 'key.pem', 'data'].map(
    (name) => join(folder, name),
  );
  mkdirSync(data!);
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=directory -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key!, '-out', certificate!], {
    stdio: 'ignore',
  });
  const lines = [
    ...['core', 'cosine', 'inetorgperson'].map((name) => `include /etc/ldap/schema/${name}.schema`),
    ...['modulepath /usr/lib/ldap', 'moduleload back_mdb', 'allow bind_anon_dn'],
    ...[`TLSCertificateFile ${certificate}`, `TLSCertificateKeyFile ${key}`],
    ...['database mdb', `suffix ${SUFFIX}`, `directory ${data}`],
    ...[`rootdn ${MANAGER.dn}`, `rootpw ${MANAGER.password}`],
  ];
  writeFileSync(config!, `${lines.join('\n')}\n`);
  const url = `ldap://127.0.0.1:${await freePort()}`;
  const slapd = spawn(SLAPD, ['-d', '0', '-f', config!, '-h', url], { stdio: 'ignore' });
  const exited = once(slapd, 'exit');
  const client = new Client({ url });
  await vi.waitFor(() => client.bind(MANAGER.dn, MANAGER.password), { timeout: 20_000 });
  await client.add(SUFFIX, {
    objectClass: ['dcObject', 'organization'],
    dc: 'example',
    o: 'Example',
  });
  return {
    url,
    client,
    certificate: certificate!,
    async stop() {
      await client.unbind();
      slapd.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
