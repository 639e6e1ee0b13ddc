import type { X509Certificate } from 'node:crypto';

export interface Verdict {
  readonly chain_status: 'self_signed' | 'no_chain' | 'valid' | 'invalid';
  readonly chain_validation_message: string;
  readonly chain_depth: number;
}

const signed = (subject: X509Certificate, issuer: X509Certificate): boolean =>
  issuer.ca && subject.checkIssued(issuer) && subject.verify(issuer.publicKey);

const isSelfSigned = (one: X509Certificate): boolean =>
  one.subject === one.issuer && one.verify(one.publicKey);

const inDate = ({ validFrom, validTo }: X509Certificate): boolean =>
  Date.parse(validFrom) <= Date.now() && Date.now() <= Date.parse(validTo);

/** `anchors` are trusted without being self-signed. */
export function judgeChain(
  leaf: X509Certificate,
  chain: readonly X509Certificate[],
  anchors: readonly X509Certificate[],
): Verdict {
  const path = [leaf, ...chain];
  const verdict = (
    chain_status: Verdict['chain_status'],
    chain_validation_message: string,
  ): Verdict => ({ chain_status, chain_validation_message, chain_depth: path.length });
  if (isSelfSigned(leaf)) return verdict('self_signed', 'It is signed with its own key.');
  const last = path.at(-1)!;
  if (!isSelfSigned(last) && !anchors.some(({ raw }) => raw.equals(last.raw))) {
    const signers = anchors.filter((anchor) => signed(last, anchor));
    const anchor = signers.find(inDate) ?? signers[0];
    if (anchor) path.push(anchor);
    else if (chain.length === 0)
      return verdict('no_chain', 'It has no chain, and no authority’s certificate signed it.');
    else
      return verdict(
        'invalid',
        'The chain ends at neither a self-signed root nor an authority’s certificate.',
      );
  }
  for (const [place, one] of path.entries()) {
    const next = path[place + 1];
    const which = `Certificate ${place + 1} of ${path.length}`;
    if (!inDate(one)) return verdict('invalid', `${which} is out of date.`);
    if (next && !next.ca) return verdict('invalid', `${which} is followed by one that is no CA’s.`);
    if (next && !signed(one, next))
      return verdict('invalid', `${which} is not signed by the next.`);
  }
  return verdict('valid', 'Each certificate is in date and signed by the next.');
}
