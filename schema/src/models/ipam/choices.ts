import { choices, grouped } from '../../declare/index.ts';

export const fhrpGroupAuthTypes = choices(
  'FHRPGroupAuthType',
  [
    ['plaintext', 'Plaintext'],
    ['md5', 'MD5'],
  ],
  { prefix: 'AUTHENTICATION' },
);

export const fhrpGroupProtocols = choices(
  'FHRPGroupProtocol',
  [
    ...grouped('Standard', [
      ['vrrp2', 'VRRPv2'],
      ['vrrp3', 'VRRPv3'],
      ['carp', 'CARP'],
    ]),
    ...grouped('CheckPoint', [['clusterxl', 'ClusterXL']]),
    ...grouped('Cisco', [
      ['hsrp', 'HSRP'],
      ['glbp', 'GLBP'],
    ]),
    ['other', 'Other'],
  ],
  { prefix: 'PROTOCOL' },
);

export const ipAddressRoles = choices(
  'IPAddressRole',
  [
    ['loopback', 'Loopback', { color: 'gray' }],
    ['secondary', 'Secondary', { color: 'blue' }],
    ['anycast', 'Anycast', { color: 'yellow' }],
    ['vip', 'VIP', { color: 'purple' }],
    ['vrrp', 'VRRP', { color: 'green' }],
    ['hsrp', 'HSRP', { color: 'green' }],
    ['glbp', 'GLBP', { color: 'green' }],
    ['carp', 'CARP', { color: 'green' }],
  ],
  { prefix: 'ROLE' },
);

export const ipAddressStatuses = choices(
  'IPAddressStatus',
  [
    ['active', 'Active', { color: 'blue' }],
    ['reserved', 'Reserved', { color: 'cyan' }],
    ['deprecated', 'Deprecated', { color: 'red' }],
    ['dhcp', 'DHCP', { color: 'purple' }],
    ['slaac', 'SLAAC', { color: 'purple' }],
  ],
  { prefix: 'STATUS' },
);

export const ipRangeStatuses = choices(
  'IPRangeStatus',
  [
    ['active', 'Active', { color: 'blue' }],
    ['reserved', 'Reserved', { color: 'cyan' }],
    ['deprecated', 'Deprecated', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const prefixStatuses = choices(
  'PrefixStatus',
  [
    ['container', 'Container', { color: 'gray' }],
    ['active', 'Active', { color: 'blue' }],
    ['reserved', 'Reserved', { color: 'cyan' }],
    ['deprecated', 'Deprecated', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const serviceProtocols = choices(
  'ServiceProtocol',
  [
    ['tcp', 'TCP'],
    ['udp', 'UDP'],
    ['sctp', 'SCTP'],
  ],
  { prefix: 'ROLE' },
);

export const vlanQinqRoles = choices(
  'VLANQinQRole',
  [
    ['svlan', 'Service', { color: 'blue' }],
    ['cvlan', 'Customer', { color: 'orange' }],
  ],
  { prefix: 'ROLE' },
);

export const vlanStatuses = choices(
  'VLANStatus',
  [
    ['active', 'Active', { color: 'blue' }],
    ['reserved', 'Reserved', { color: 'cyan' }],
    ['deprecated', 'Deprecated', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);
