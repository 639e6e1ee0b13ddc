import { choices, grouped } from '../../declare/index.ts';

export const authenticationAlgorithms = choices(
  'AuthenticationAlgorithm',
  [
    ['hmac-sha1', 'SHA-1 HMAC'],
    ['hmac-sha256', 'SHA-256 HMAC'],
    ['hmac-sha384', 'SHA-384 HMAC'],
    ['hmac-sha512', 'SHA-512 HMAC'],
    ['hmac-md5', 'MD5 HMAC'],
  ],
  { prefix: 'AUTH' },
);

export const authenticationMethods = choices('AuthenticationMethod', [
  ['preshared-keys', 'Pre-shared keys'],
  ['certificates', 'Certificates'],
  ['rsa-signatures', 'RSA signatures'],
  ['dsa-signatures', 'DSA signatures'],
]);

export const dhGroups = choices(
  'DHGroup',
  [
    [1, 'Group 1'],
    [2, 'Group 2'],
    [5, 'Group 5'],
    [14, 'Group 14'],
    [15, 'Group 15'],
    [16, 'Group 16'],
    [17, 'Group 17'],
    [18, 'Group 18'],
    [19, 'Group 19'],
    [20, 'Group 20'],
    [21, 'Group 21'],
    [22, 'Group 22'],
    [23, 'Group 23'],
    [24, 'Group 24'],
    [25, 'Group 25'],
    [26, 'Group 26'],
    [27, 'Group 27'],
    [28, 'Group 28'],
    [29, 'Group 29'],
    [30, 'Group 30'],
    [31, 'Group 31'],
    [32, 'Group 32'],
    [33, 'Group 33'],
    [34, 'Group 34'],
  ],
  { prefix: 'GROUP' },
);

export const encryptionAlgorithms = choices(
  'EncryptionAlgorithm',
  [
    ['aes-128-cbc', '128-bit AES (CBC)'],
    ['aes-128-gcm', '128-bit AES (GCM)'],
    ['aes-192-cbc', '192-bit AES (CBC)'],
    ['aes-192-gcm', '192-bit AES (GCM)'],
    ['aes-256-cbc', '256-bit AES (CBC)'],
    ['aes-256-gcm', '256-bit AES (GCM)'],
    ['3des-cbc', '3DES'],
    ['des-cbc', 'DES'],
  ],
  { prefix: 'ENCRYPTION' },
);

export const ikeModes = choices('IKEMode', [
  ['aggressive', 'Aggressive'],
  ['main', 'Main'],
]);

export const ikeVersions = choices(
  'IKEVersion',
  [
    [1, 'IKEv1'],
    [2, 'IKEv2'],
  ],
  { prefix: 'VERSION' },
);

export const ipsecModes = choices('IPSecMode', [
  ['esp', 'ESP'],
  ['ah', 'AH'],
]);

export const l2vpnStatuses = choices(
  'L2VPNStatus',
  [
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['decommissioning', 'Decommissioning', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const l2vpnTypes = choices(
  'L2VPNType',
  [
    ...grouped('VPLS', [
      ['vpws', 'VPWS'],
      ['vpls', 'VPLS'],
    ]),
    ...grouped('VXLAN', [
      ['vxlan', 'VXLAN'],
      ['vxlan-evpn', 'VXLAN-EVPN'],
    ]),
    ...grouped('L2VPN E-VPN', [
      ['mpls-evpn', 'MPLS EVPN'],
      ['pbb-evpn', 'PBB EVPN'],
      ['evpn-vpws', 'EVPN VPWS'],
    ]),
    ...grouped('E-Line', [
      ['epl', 'EPL'],
      ['evpl', 'EVPL'],
    ]),
    ...grouped('E-LAN', [
      ['ep-lan', 'Ethernet Private LAN'],
      ['evp-lan', 'Ethernet Virtual Private LAN'],
    ]),
    ...grouped('E-Tree', [
      ['ep-tree', 'Ethernet Private Tree'],
      ['evp-tree', 'Ethernet Virtual Private Tree'],
    ]),
    ...grouped('Other', [['spb', 'SPB']]),
  ],
  { prefix: 'TYPE' },
);

export const tunnelEncapsulations = choices(
  'TunnelEncapsulation',
  [
    ['ipsec-transport', 'IPsec - Transport'],
    ['ipsec-tunnel', 'IPsec - Tunnel'],
    ['ip-ip', 'IP-in-IP'],
    ['gre', 'GRE'],
    ['wireguard', 'WireGuard'],
    ['openvpn', 'OpenVPN'],
    ['l2tp', 'L2TP'],
    ['pptp', 'PPTP'],
  ],
  { prefix: 'ENCAP' },
);

export const tunnelStatuses = choices(
  'TunnelStatus',
  [
    ['planned', 'Planned', { color: 'cyan' }],
    ['active', 'Active', { color: 'green' }],
    ['disabled', 'Disabled', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const tunnelTerminationRoles = choices(
  'TunnelTerminationRole',
  [
    ['peer', 'Peer', { color: 'green' }],
    ['hub', 'Hub', { color: 'blue' }],
    ['spoke', 'Spoke', { color: 'orange' }],
  ],
  { prefix: 'ROLE' },
);
