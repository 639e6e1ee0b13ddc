import { choices, grouped } from '../../declare/index.ts';

export const duplexModes = choices(
  'InterfaceDuplex',
  [
    ['half', 'Half'],
    ['full', 'Full'],
    ['auto', 'Auto'],
  ],
  { prefix: 'DUPLEX' },
);

export const interfaceModes = choices(
  'InterfaceMode',
  [
    ['access', 'Access'],
    ['tagged', 'Tagged'],
    ['tagged-all', 'Tagged (All)'],
    ['q-in-q', 'Q-in-Q (802.1ad)'],
  ],
  { prefix: 'MODE' },
);

export const interfacePoeModes = choices(
  'InterfacePoEMode',
  [
    ['pd', 'PD'],
    ['pse', 'PSE'],
  ],
  { prefix: 'MODE' },
);

export const interfacePoeTypes = choices('InterfacePoEType', [
  ...grouped('IEEE Standard', [
    ['type1-ieee802.3af', '802.3af (Type 1)'],
    ['type2-ieee802.3at', '802.3at (Type 2)'],
    ['type3-ieee802.3bt', '802.3bt (Type 3)'],
    ['type4-ieee802.3bt', '802.3bt (Type 4)'],
  ]),
  ...grouped('Passive', [
    ['passive-24v-2pair', 'Passive 24V (2-pair)'],
    ['passive-24v-4pair', 'Passive 24V (4-pair)'],
    ['passive-48v-2pair', 'Passive 48V (2-pair)'],
    ['passive-48v-4pair', 'Passive 48V (4-pair)'],
  ]),
]);
