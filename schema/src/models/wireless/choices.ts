import { choices } from '../../declare/index.ts';

export const wirelessAuthCiphers = choices(
  'WirelessAuthCipher',
  [
    ['auto', 'Auto'],
    ['tkip', 'TKIP'],
    ['aes', 'AES'],
  ],
  { prefix: 'CIPHER' },
);

export const wirelessAuthTypes = choices(
  'WirelessAuthType',
  [
    ['open', 'Open'],
    ['wep', 'WEP'],
    ['wpa-personal', 'WPA Personal (PSK)'],
    ['wpa-enterprise', 'WPA Enterprise'],
  ],
  { prefix: 'TYPE' },
);

export const wirelessLanStatuses = choices(
  'WirelessLANStatus',
  [
    ['active', 'Active', { color: 'green' }],
    ['reserved', 'Reserved', { color: 'cyan' }],
    ['disabled', 'Disabled', { color: 'orange' }],
    ['deprecated', 'Deprecated', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const wirelessRoles = choices(
  'WirelessRole',
  [
    ['ap', 'Access point'],
    ['station', 'Station'],
  ],
  { prefix: 'ROLE' },
);
