import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { hasProgram, usePlinth } from '../../../test/harness/index.ts';
import { dumpTables } from '../../../test/identity/callers.ts';
import { acmeProviderOf } from './importing.ts';

vi.setConfig({ testTimeout: 120_000 });
beforeEach(({ skip }) => skip(!hasProgram('openssl'), 'openssl is not installed'));

let log = '';
const logTo = new Writable({ write: (chunk, _, done) => ((log += chunk), done()) });
const plinth = usePlinth({ logTo, env: { LOG_LEVEL: 'debug' } });
const [CERTIFICATE, AUTHORITY, POLICY] = [
  'ssl.certificate',
  'ssl.certificateauthority',
  'ssl.compliancepolicy',
];
const api = (method, path, body?) => plinth.rest(method, `/api/plugins/ssl/${path}`, body);
const upload = (...parts) =>
  api('POST', 'certificates/import/', { pem_content: parts.map(({ pem }) => pem).join('') });
const validated = async (...parts) =>
  (await api('POST', `certificates/${(await upload(...parts)).body.id}/validate-chain/`)).body;

const cwd = mkdtempSync(join(tmpdir(), 'plinth-ssl-'));
afterAll(() => rmSync(cwd, { recursive: true }));
afterEach(() => vi.useRealTimers());
const openssl = (words, ...more) =>
  execFileSync('openssl', [...words.split(' '), ...more], { cwd, stdio: 'pipe' });
const KEYS = {
  rsa: 'rsa:2048',
  ecdsa: 'ec -pkeyopt ec_paramgen_curve:P-384',
  ed25519: 'ed25519',
  ed448: 'ed448',
};
let files = 0;

function issue(
  name,
  { key = 'ed25519', by = undefined as any, ca = false, serial = files + 100 } = {},
) {
  const file = `f${++files}`;
  const pem = openssl(
    `req -x509 -newkey ${KEYS[key]} -nodes -keyout ${file}.key -days 90 -set_serial ${serial} -addext basicConstraints=critical,CA:${ca} -addext subjectAltName=DNS:a.example.com,IP:192.0.2.1`,
    ...[
      '-subj',
      `/CN=${name}`,
      ...(by ? ['-CA', `${by.file}.pem`, '-CAkey', `${by.file}.key`] : []),
    ],
  ).toString();
  writeFileSync(join(cwd, `${file}.pem`), pem);
  return {
    file,
    pem,
    key: readFileSync(join(cwd, `${file}.key`), 'utf8'),
    der: openssl(`x509 -in ${file}.pem -outform DER`),
  };
}

function crlOf({ file }) {
  writeFileSync(join(cwd, 'index'), '');
  writeFileSync(
    join(cwd, 'ca.cnf'),
    '[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=default\n',
  );
  const pem = openssl(
    `ca -gencrl -config ca.cnf -crldays 7 -md sha256 -cert ${file}.pem -keyfile ${file}.key`,
  ).toString();
  writeFileSync(join(cwd, 'list.crl'), pem);
  return { pem, der: openssl('crl -in list.crl -outform DER') };
}

describe.for([
  ['rsa', 2048],
  ['ecdsa', 384],
  ['ed25519', null],
] as const)('with %s keys', ([key, key_size]) => {
  it('imports and validates a chain', async () => {
    const root = issue(`${key} root`, { key, ca: true });
    const middle = issue(`${key} middle`, { key, ca: true, by: root });
    const leaf = issue('leaf.example.com', { key, by: middle, serial: 0xabc });
    expect(await validated(leaf, middle, root)).toMatchObject({
      ...{
        common_name: 'leaf.example.com',
        issuer: `CN=${key} middle`,
        serial_number: 'ABC',
        sans: ['a.example.com', '192.0.2.1'],
      },
      ...{
        algorithm: { value: key },
        key_size,
        days_remaining: 89,
        chain_status: { value: 'valid' },
        chain_depth: 3,
        chain_is_valid: true,
      },
      fingerprint_sha256: openssl(`x509 -in ${leaf.file}.pem -noout -fingerprint -sha256`)
        .toString()
        .trim()
        .split('=')[1],
    });
    const impostor = issue(`${key} middle`, { key, ca: true });
    expect((await validated(issue('other', { by: middle }), impostor)).chain_status.value).toBe(
      'invalid',
    );
  });

  it('imports a signing request once', async () => {
    const pem_content = openssl(
      `req -new -newkey ${KEYS[key]} -nodes -keyout csr.key -addext subjectAltName=DNS:b.example.com -subj /C=NO/L=Oslo/O=Harbor/CN=b.example.com`,
    ).toString();
    expect(await api('POST', 'csrs/import/', { pem_content })).toMatchObject({
      status: 201,
      body: {
        subject_string: 'CN=b.example.com, O=Harbor, L=Oslo, C=NO',
        sans: ['b.example.com'],
        algorithm: { value: key },
        key_size,
        status: { value: 'pending' },
        requested_date: expect.any(String),
      },
    });
    expect(await api('POST', 'csrs/import/', { pem_content })).toNameField('fingerprint_sha256');
  });

  it('publishes a CA certificate and its own CRL to anyone', async () => {
    const [root, slug] = [issue('Harbor', { key, ca: true }), `harbor-${key}`];
    const form = new FormData();
    for (const [name, value] of Object.entries({
      name: `Harbor ${key}`,
      type: 'internal',
      ca_certificate: new Blob([root.der]),
    }))
      form.set(name, value);
    const { body } = await api('POST', 'certificate-authorities/', form);
    expect(body).toMatchObject({ slug });
    const get = async (path) => {
      const answer = await fetch(plinth.url + path);
      return [
        answer.status,
        answer.headers.get('content-type'),
        Buffer.from(await answer.arrayBuffer()),
      ];
    };
    expect(await get(`/ca/${slug}.crt`)).toEqual([200, 'application/pkix-cert', root.der]);
    expect(await get(`/crl/${slug}`)).toEqual([404, ...(await get('/crl/unknown')).slice(1)]);
    await expect(
      plinth.update(AUTHORITY, body.id, { crl: crlOf(issue('Harbor', { key, ca: true })).pem }),
    ).rejects.toNameField('crl');
    const crl = crlOf(root);
    await plinth.update(AUTHORITY, body.id, { crl: crl.pem });
    expect(await get(`/crl/${slug}`)).toEqual([200, 'application/pkix-crl', crl.der]);
  });
});

it('refuses a private key wherever it comes, and keeps no trace of it', async () => {
  const { pem, key } = issue('keyed');
  const { id } = await plinth.create(CERTIFICATE);
  const answers = [await upload({ pem: pem + key })];
  for (const field of ['comments', 'status', 'key_size', 'valid_to', 'tenant', 'changelog_message'])
    answers.push(await api('PATCH', `certificates/${id}/`, { [field]: key }));
  answers.push(await api('PATCH', `certificates/${id}/`, { sans: [key] }));
  answers.push(
    await api('POST', 'certificate-authorities/', {
      name: 'Keyed',
      type: 'internal',
      ca_certificate: btoa(pem + key),
    }),
  );
  expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 400));
  expect(answers[0]).toNameField('pem_content');
  const secret = key.split('\n')[1]!.slice(0, 26);
  const mistyped = await plinth.execute(
    'mutation ($input: [CertificateInput!]!) { certificate_update(input: $input) { id } }',
    { input: [{ id, key_size: key }] },
  );
  expect(mistyped.errors).toHaveLength(1);
  for (const place of [JSON.stringify([answers, mistyped]), log, (await dumpTables(plinth)).join()])
    expect(place).not.toContain(secret);
});

it('refuses a certificate twice, but not its serial from another issuer', async () => {
  const first = issue('one', { serial: 7 });
  expect([
    (await upload(first)).status,
    (await upload(first)).status,
    (await upload(issue('two', { serial: 7 }))).status,
  ]).toEqual([201, 400, 201]);
});

it('refuses text that is no certificate, an unlisted algorithm, and a CA certificate that is none', async () => {
  const { pem } = issue('plain');
  for (const text of [
    'hello',
    pem.slice(0, 200),
    pem.replace(/\n.{20}/, '\n'),
    issue('448', { key: 'ed448' }).pem,
  ])
    expect(await upload({ pem: text })).toNameField('pem_content');
  await expect(plinth.create(AUTHORITY, { ca_certificate: pem })).rejects.toNameField(
    'ca_certificate',
  );
});

it('tells self-signed, chainless, anchored, forged and expired chains apart', async () => {
  const root = issue('Anchor', { ca: true });
  const statusOf = async (...parts) => (await validated(...parts)).chain_status.value;
  expect([await statusOf(issue('self')), await statusOf(issue('bare', { by: root }))]).toEqual([
    'self_signed',
    'no_chain',
  ]);
  const plain = issue('no CA', { by: root });
  expect(await statusOf(issue('forged', { by: plain }), plain, root)).toBe('invalid');
  await plinth.create(AUTHORITY, { ca_certificate: root.pem });
  const anchored = await validated(issue('anchored', { by: root }));
  expect(anchored).toMatchObject({ chain_status: { value: 'valid' }, chain_depth: 2 });
  expect(await plinth.update(CERTIFICATE, anchored.id, { issuer_chain: root.pem })).toMatchObject({
    chain_status: 'unknown',
  });
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 91 * 86_400_000 });
  expect(
    (await api('POST', `certificates/${anchored.id}/validate-chain/`)).body
      .chain_validation_message,
  ).toContain('out of date');
});

it('finds the authority with the longest pattern, and adds the common ones once', async () => {
  await plinth.create(AUTHORITY, { issuer_pattern: 'harbor' });
  const { id } = await plinth.create(AUTHORITY, { issuer_pattern: 'harbor root' });
  expect((await upload(issue('Harbor Root CA 2'))).body).toMatchObject({
    issuing_ca: { id },
    is_acme: false,
  });
  const add = async () => (await api('POST', 'certificate-authorities/add-common/')).body.length;
  expect([await add(), await add()]).toEqual([4, 0]);
  expect((await upload(issue('R11'))).body).toMatchObject({
    is_acme: true,
    acme_provider: { value: 'letsencrypt' },
  });
  expect(["O=(STAGING) Let's Encrypt", 'CN=GTS CA 1P5', 'CN=R30'].map(acmeProviderOf)).toEqual([
    'letsencrypt_staging',
    'google',
    undefined,
  ]);
});

const renewing = { is_acme: true, acme_auto_renewal: true, acme_renewal_days: 20 };

it.for([
  [31, {}, { expiry_status: 'ok', acme_renewal_status: 'not_acme' }],
  [30, {}, { expiry_status: 'warning' }],
  [15, {}, { expiry_status: 'warning', is_critical: false }],
  [14, {}, { expiry_status: 'critical', is_expiring_soon: true }],
  [-3, {}, { expiry_status: 'expired', days_remaining: -3, days_expired: 3, is_critical: false }],
  [21, renewing, { acme_renewal_status: 'ok' }],
  [20, renewing, { acme_renewal_status: 'due' }],
  [20, { ...renewing, acme_auto_renewal: false }, { acme_renewal_status: 'manual' }],
] as const)('with %s days left and %j is %j', async ([days, fields, expected]) => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() });
  const { id } = await plinth.create(CERTIFICATE, {
    ...fields,
    valid_to: new Date(Date.now() + days * 86_400_000).toISOString(),
  });
  expect((await api('GET', `certificates/${id}/`)).body).toMatchObject(expected);
  expect((await api('GET', `certificates/?id=${id}&expires_within=17`)).body.count).toBe(
    days > 0 && days < 17 ? 1 : 0,
  );
});

it('becomes replaced by another, and keeps its dates and key in order', async () => {
  const [{ id }, next] = [await plinth.create(CERTIFICATE), await plinth.create(CERTIFICATE)];
  expect(await plinth.update(CERTIFICATE, id, { replaced_by: next.id })).toMatchObject({
    status: 'replaced',
  });
  await expect(plinth.update(CERTIFICATE, id, { replaced_by: id })).rejects.toNameField(
    'replaced_by',
  );
  await expect(plinth.update(CERTIFICATE, id, { valid_to: '2019-01-01' })).rejects.toNameField(
    'valid_to',
  );
  await expect(plinth.update(CERTIFICATE, id, { algorithm: 'rsa' })).rejects.toNameField(
    'key_size',
  );
});

it('is not assigned across tenants', async () => {
  const [a, b] = [
    (await plinth.create('tenancy.tenant')).id,
    (await plinth.create('tenancy.tenant')).id,
  ];
  const certificate = (await plinth.create(CERTIFICATE, { tenant: a })).id;
  const assign = (assigned_object_type, { id }: any) =>
    plinth.create('ssl.certificateassignment', {
      certificate,
      assigned_object_type,
      assigned_object_id: id,
    });
  const [theirs, free] = [
    await plinth.create('dcim.device', { tenant: b }),
    await plinth.create('dcim.device'),
  ];
  await expect(assign('dcim.device', theirs)).rejects.toNameField('assigned_object_id');
  const service = await plinth.create('ipam.service', {
    parent_object_type: 'dcim.device',
    parent_object_id: theirs.id,
  });
  await expect(assign('ipam.service', service)).rejects.toNameField('assigned_object_id');
  await assign('dcim.device', free);
  expect(
    (await api('GET', `certificates/?device_id=${free.id}&has_assignments=true`)).body.results,
  ).toMatchObject([{ id: certificate, assignment_count: 1 }]);
  await assign('dcim.device', await plinth.create('dcim.device', { tenant: a }));
  await expect(plinth.update(CERTIFICATE, certificate, { tenant: b })).rejects.toNameField(
    'tenant',
  );
});

const RSA = { algorithm: 'rsa', key_size: 2048 };

it.for([
  ['min_key_size', { min_bits: 3072 }, RSA, 'fail'],
  ['min_key_size', { min_bits: 2048 }, RSA, 'pass'],
  ['min_key_size', { min_bits: 3072 }, { algorithm: 'ed25519' }, 'skipped'],
  ['max_validity_days', { max_days: 10 }, { valid_to: '2020-01-11' }, 'pass'],
  ['max_validity_days', { max_days: 9 }, { valid_to: '2020-01-11' }, 'fail'],
  ['algorithm_allowed', { algorithms: ['ecdsa'] }, RSA, 'fail'],
  ['algorithm_forbidden', { algorithms: ['ecdsa'] }, RSA, 'pass'],
  ['issuer_allowed', { issuers: ['HARBOR'] }, { issuer: 'CN=Harbor' }, 'pass'],
  ['issuer_forbidden', { issuers: ['HARBOR'] }, { issuer: 'CN=Harbor' }, 'fail'],
  ['expiry_warning', { warning_days: 0 }, { valid_to: '2020-01-11' }, 'fail'],
  ['chain_required', {}, {}, 'fail'],
  ['san_required', {}, { sans: ['a'] }, 'pass'],
  ['wildcard_forbidden', {}, { sans: ['*.example.com'] }, 'fail'],
] as const)(
  'keeps one check of %s %j against %j: %s',
  async ([policy_type, parameters, fields, value]) => {
    const [policy, { id }] = [
      await plinth.create(POLICY, { policy_type, parameters }),
      await plinth.create(CERTIFICATE, fields),
    ];
    const run = () =>
      api('POST', `certificates/${id}/compliance-check/`, { policy_ids: [policy.id] });
    expect((await run()).body).toMatchObject([{ result: { value } }]);
    expect((await run()).status).toBe(200);
    expect(
      (await api('GET', `compliance-checks/?certificate_id=${id}`)).body.results,
    ).toMatchObject([
      { result: { value }, is_failing: value === 'fail', severity: { value: 'critical' } },
    ]);
  },
);

it('passes over disabled policies and other tenants’, and refuses wrong parameters', async () => {
  const policies = [
    await plinth.create(POLICY, { enabled: false }),
    await plinth.create(POLICY, { tenant: (await plinth.create('tenancy.tenant')).id }),
  ];
  const { id } = await plinth.create(CERTIFICATE);
  expect(
    (
      await api('POST', `certificates/${id}/compliance-check/`, {
        policy_ids: policies.map((one) => one.id),
      })
    ).body,
  ).toEqual([]);
  await expect(plinth.create(POLICY, { policy_type: 'min_key_size' })).rejects.toNameField(
    'parameters',
  );
});

describe('the console', () => {
  const browser = useBrowser(plinth);

  it('imports pasted PEM and validates its chain', async () => {
    const root = issue('Pasted root', { ca: true });
    const page = await browser.open();
    await visit(page, '/plugins/ssl/certificates/');
    await page.getByRole('button', { name: 'Paste PEM' }).click();
    await page
      .getByRole('textbox', { name: 'PEM' })
      .fill(issue('pasted.example.com', { by: root }).pem + root.pem);
    await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
    await page.getByRole('button', { name: 'Validate chain' }).click();
    await page.getByText('Each certificate is in date').waitFor();
    expect(await violations(page)).toEqual([]);
  });
});
