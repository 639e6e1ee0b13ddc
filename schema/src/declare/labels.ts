import type { Model } from './model.ts';

const SPELLINGS = new Map(
  'ID IP IPv4 IPv6 VLAN VLANs VID VRF RIR ASN ASNs MAC MTU LAG RF PoE DNS NAT OOB URL VM VC VDCs VPN L2VPN FHRP IKE IPsec SSID PSK SSL HTTP CA WWN RD SA PFS UI TX SVLAN LANs vCPUs MIME CID'
    .split(' ')
    .map((word) => [word.toLowerCase(), word] as const),
)
  .set('ip4', 'IPv4')
  .set('ip6', 'IPv6')
  .set('qinq', 'Q-in-Q');

const APP_LABELS: Readonly<Record<string, string>> = { dcim: 'DCIM', ipam: 'IPAM', vpn: 'VPN' };

/** The name that people see for an app. */
export function appLabel(app: string): string {
  return APP_LABELS[app] ?? capitalised(app);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name as words in a sentence: `primary_ip4` gives `primary IPv4`. */
export function wordsOf(name: string): string {
  const words = name.split('_').filter(Boolean);
  return words.map((word) => SPELLINGS.get(word) ?? word).join(' ');
}

/** The name that people see for a field or a way back. */
export function labelOf(model: Model, name: string): string {
  return model.fields.get(name)?.label ?? capitalised(wordsOf(name));
}
