import {
  type AnyRow,
  type Context,
  findRows,
  groupBy,
  InvalidValue,
  type Model,
  modelOf,
  prepare,
  rowsById,
  rule,
  type Tools,
  type WriteHook,
} from 'plinth/plugin';
import { assignment } from './models/assignment.ts';
import { authority } from './models/authority.ts';
import { certificate } from './models/certificate.ts';
import { signingRequest } from './models/signing-request.ts';
import { blocksIn, onlyBlockIn, pemOf, uploadedDer } from './x509/pem.ts';
import { certificateIn, crlIsSignedBy, fingerprintOf, readRequest } from './x509/read.ts';

/** Reports what the check throws against the field, and tells whether it passed. */
async function passes<R>(
  { refuse }: Tools<R>,
  row: R,
  field: string,
  check: () => unknown,
): Promise<boolean> {
  try {
    await check();
    return true;
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    refuse(row, field, error.message);
    return false;
  }
}

const slugOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .trim()
    .replace(/[\s-]+/g, '-')
    .slice(0, 100);

const uploadsBecomePem = prepare(
  authority,
  async (rows, tools) => {
    for (const row of rows) {
      row.slug ||= slugOf(row.name);
      if (!tools.changed(row, 'ca_certificate', 'crl')) continue;
      const sound = await passes(tools, row, 'ca_certificate', () => {
        if (!row.ca_certificate) return;
        const { ca, raw } = certificateIn(uploadedDer(row.ca_certificate, 'CERTIFICATE'));
        if (!ca) throw new InvalidValue('This is not the certificate of a CA.');
        row.ca_certificate = pemOf(raw, 'CERTIFICATE');
      });
      if (!sound || !row.crl) continue;
      await passes(tools, row, 'crl', async () => {
        const der = uploadedDer(row.crl, 'X509 CRL');
        if (!row.ca_certificate)
          throw new InvalidValue('A CRL needs the CA certificate that verifies it.');
        if (
          !(await crlIsSignedBy(der, certificateIn(onlyBlockIn(row.ca_certificate, 'CERTIFICATE'))))
        )
          throw new InvalidValue('The CRL is not signed by the CA certificate.');
        row.crl = pemOf(der, 'X509 CRL');
      });
    }
  },
  { fills: ['slug'] },
);

const certificatesStayConsistent = prepare(certificate, (rows, { before, changed }) => {
  for (const row of rows) {
    if (row.replaced_by_id && changed(row, 'replaced_by')) row.status = 'replaced';
    if (before(row) && changed(row, 'pem_content', 'issuer_chain'))
      Object.assign(row, {
        chain_status: 'unknown',
        chain_validation_message: '',
        chain_validated_at: null,
        chain_depth: null,
      });
  }
});

const requestsAreDated = prepare(signingRequest, (rows) => {
  for (const row of rows) row.requested_date ??= new Date().toISOString().replace(/\.\d+/, '');
});

const keySizesFitTheAlgorithm = rule(
  [certificate, signingRequest] as Model[],
  (rows, { refuse }) => {
    for (const row of rows) {
      if (row.algorithm === 'rsa' && !row.key_size)
        refuse(row, 'key_size', 'An RSA key needs a size.');
      if (row.algorithm === 'ed25519' && row.key_size)
        refuse(row, 'key_size', 'An Ed25519 key has no size.');
    }
  },
);

const certificatesMakeSense = rule(certificate, async (rows, tools) => {
  for (const row of rows) {
    if (Date.parse(row.valid_to) <= Date.parse(row.valid_from))
      tools.refuse(row, 'valid_to', 'The end must follow the start.');
    if (row.replaced_by_id === row.id)
      tools.refuse(row, 'replaced_by', 'A certificate cannot replace itself.');
    if (row.issuer_chain && tools.changed(row, 'issuer_chain'))
      await passes(tools, row, 'issuer_chain', () =>
        blocksIn(row.issuer_chain, 'CERTIFICATE').map(certificateIn),
      );
    if (!row.pem_content || !tools.changed(row, 'pem_content', 'fingerprint_sha256')) continue;
    await passes(tools, row, 'pem_content', () => {
      if (
        fingerprintOf(certificateIn(onlyBlockIn(row.pem_content, 'CERTIFICATE')).raw) !==
        row.fingerprint_sha256
      )
        throw new InvalidValue('This certificate has another fingerprint than the one given.');
    });
  }
});

const requestsParse = rule(signingRequest, async (rows, tools) => {
  for (const row of rows.filter((one) => tools.changed(one, 'pem_content')))
    await passes(tools, row, 'pem_content', () =>
      readRequest(onlyBlockIn(row.pem_content, 'CERTIFICATE REQUEST')),
    );
});

/** The objects that the rows point to through a link to any type. */
async function targetsOf(
  context: Context,
  rows: readonly AnyRow[],
  link: string,
): Promise<Map<AnyRow, AnyRow | undefined>> {
  const targets = new Map<AnyRow, AnyRow | undefined>();
  for (const [type, some] of groupBy(rows, (row) => row[`${link}_type`] as string | undefined)) {
    if (!type) continue;
    const idOf = (row: AnyRow): number => row[`${link}_id`] as number;
    const found = await rowsById(context, modelOf(type), some.map(idOf));
    for (const row of some) targets.set(row, found.get(idOf(row)));
  }
  return targets;
}

async function acrossTenants<R extends AnyRow & { certificate_id: number }>(
  context: Context,
  rows: readonly R[],
): Promise<R[]> {
  const certificates = await rowsById(
    context,
    certificate,
    rows.map((row) => row.certificate_id),
    { select: ['tenant_id'] },
  );
  const targets = await targetsOf(context, rows, 'assigned_object');
  const parents = await targetsOf(
    context,
    [...targets.values()].filter((target) => !!target),
    'parent_object',
  );
  return rows.filter((row) => {
    const target = targets.get(row);
    const [ours, theirs] = [
      certificates.get(row.certificate_id)?.tenant_id,
      target && (parents.get(target) ?? target).tenant_id,
    ];
    return ours && theirs && ours !== theirs;
  });
}

const assignmentsStayWithinATenant = rule(
  assignment,
  async (rows, { changed, context, refuse }) => {
    for (const row of await acrossTenants(
      context,
      rows.filter((one) => changed(one, 'certificate', 'assigned_object')),
    ))
      refuse(
        row,
        'assigned_object_id',
        'The certificate and the object belong to different tenants.',
      );
  },
);

const certificatesKeepTheTenantOfTheirTargets = rule(
  certificate,
  async (rows, { before, changed, context, refuse }) => {
    const moved = rows.filter((row) => before(row) && changed(row, 'tenant'));
    if (moved.length === 0) return;
    const crossing = await acrossTenants(
      context,
      await findRows(context, assignment, {
        where: { certificate_id__in: moved.map(({ id }) => id) },
      }),
    );
    const ids = new Set(crossing.map((row) => row.certificate_id));
    for (const row of moved)
      if (ids.has(row.id))
        refuse(row, 'tenant', 'The certificate is assigned to an object of another tenant.');
  },
);

export const certificateHooks: readonly WriteHook[] = [
  uploadsBecomePem,
  certificatesStayConsistent,
  requestsAreDated,
  keySizesFitTheAlgorithm,
  certificatesMakeSense,
  requestsParse,
  assignmentsStayWithinATenant,
  certificatesKeepTheTenantOfTheirTargets,
];
