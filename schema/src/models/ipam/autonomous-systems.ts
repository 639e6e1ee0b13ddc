import { qualified } from '../common/display.ts';

export const ASN_LIMITS = { required: true, min: 1, max: 2 ** 32 - 1 } as const;

/** `AS65001`; a 32-bit number also in dotted form, as `AS4200000001 (64086.59905)`. */
export function asnName(asn: number): string {
  const high = Math.floor(asn / 65536);
  return qualified(`AS${asn}`, high > 0 ? `${high}.${asn % 65536}` : null);
}
