import {
  type AnyRow,
  asSystem,
  type Context,
  findRows,
  invalid,
  updateObjects,
} from 'plinth/plugin';
import { authority } from './models/authority.ts';
import { type Certificate, certificate } from './models/certificate.ts';
import { judgeChain } from './x509/chain.ts';
import { blocksIn } from './x509/pem.ts';
import { certificateIn } from './x509/read.ts';

const certificatesIn = (pem: string): ReturnType<typeof certificateIn>[] =>
  pem ? blocksIn(pem, 'CERTIFICATE').map(certificateIn) : [];

export async function validateChain(
  context: Context,
  { id, pem_content, issuer_chain }: Certificate,
): Promise<AnyRow> {
  const [leaf] = certificatesIn(pem_content);
  if (!leaf) throw invalid('pem_content', 'The certificate has no PEM to validate.');
  const authorities = await findRows(asSystem(context, 'CA certificates are public'), authority, {
    select: ['ca_certificate'],
  });
  const verdict = judgeChain(
    leaf,
    certificatesIn(issuer_chain),
    authorities.flatMap((one) => certificatesIn(one.ca_certificate)),
  );
  const input = { id, ...verdict, chain_validated_at: new Date().toISOString() };
  return (await updateObjects(context, certificate, [input], { trusted: true }))[0]!;
}
