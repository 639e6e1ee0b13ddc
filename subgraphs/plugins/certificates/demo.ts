import { createHash } from 'node:crypto';
import { type Context, createObjects, findRows, models } from 'plinth/plugin';
import { addCommonAuthorities, authorityOf } from './authorities.ts';
import { runChecks } from './compliance.ts';
import { assignment } from './models/assignment.ts';
import { certificate } from './models/certificate.ts';
import { policy } from './models/compliance.ts';
import { DAY_MS } from './models/lifetime.ts';

const ACME = {
  issuer: "C=US, O=Let's Encrypt, CN=E6",
  algorithm: 'ecdsa',
  key_size: 256,
  is_acme: true,
  acme_provider: 'letsencrypt',
  acme_auto_renewal: true,
};
const BOUGHT = {
  issuer: 'C=US, O=DigiCert Inc, CN=DigiCert Global CA G2',
  algorithm: 'rsa',
  key_size: 2048,
};

const CERTIFICATES = [
  ['www.example.com', 71, 90, ACME],
  ['status.example.com', 24, 90, ACME],
  ['vpn.example.com', 9, 365, BOUGHT],
  ['*.lab.example.com', -12, 365, { ...BOUGHT, status: 'expired' }],
] as const;

const inDays = (days: number): string => new Date(Date.now() + days * DAY_MS).toISOString();

export async function demo(context: Context): Promise<void> {
  await addCommonAuthorities(context);
  await createObjects(context, policy, [
    {
      name: 'Strong RSA keys',
      policy_type: 'min_key_size',
      severity: 'critical',
      parameters: { min_bits: 3072 },
    },
    { name: 'No wildcards', policy_type: 'wildcard_forbidden', severity: 'warning' },
  ]);
  const hosts = await findRows(context, models.virtualMachine, { limit: CERTIFICATES.length - 1 });
  for (const [common_name, left, lifetime, kind] of CERTIFICATES) {
    const digest = createHash('sha256').update(common_name).digest('hex');
    const [row] = await createObjects(context, certificate, [
      {
        ...{
          ...kind,
          common_name,
          sans: [common_name],
          issuing_ca: await authorityOf(context, kind.issuer),
        },
        ...{ serial_number: digest.slice(0, 32), fingerprint_sha256: digest },
        ...{ valid_from: inDays(left - lifetime), valid_to: inDays(left) },
      },
    ]);
    await runChecks(context, row!);
    const host = hosts.pop();
    if (host)
      await createObjects(context, assignment, [
        {
          certificate: row!.id,
          assigned_object_type: models.virtualMachine.key,
          assigned_object_id: host.id,
        },
      ]);
  }
}
