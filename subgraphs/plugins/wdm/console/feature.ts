import { can, type Feature, type ObjectType } from '@console';
import { IconWaveSine } from '@tabler/icons-react';

const [NODE, CHANNEL, PATH, CIRCUIT] = [
  'wdm.wdmnode',
  'wdm.wdmchannel',
  'wdm.wdmwavelengthpath',
  'wdm.wdmcircuit',
];
const onIf = (key: string, action: string, other: string) => (type: ObjectType) =>
  type.key === key && can(action, other);

const PAGES = [
  ['WDM nodes', 'nodes', NODE],
  ['Channels', 'channels', CHANNEL],
  ['WDM circuits', 'circuits', CIRCUIT],
  ['Wavelength paths', 'wavelength-paths', PATH],
  ['Line ports', 'line-ports', 'wdm.wdmlineport'],
  ['WDM profiles', 'profiles', 'wdm.wdmprofile'],
  ['Channel plans', 'channel-plans', 'wdm.wdmchannelplan'],
] as const;

export default {
  menu: PAGES.map(([label, path, key]) => ({
    section: 'WDM',
    icon: IconWaveSine,
    label,
    path: `/plugins/wdm/wdm-${path}/`,
    when: () => can('view', key),
  })),
  panels: [
    {
      on: onIf(PATH, 'view', CHANNEL),
      shows: ['channels', 'members'],
      component: () => import('./path-channels.tsx'),
    },
  ],
  tabs: [
    {
      on: onIf(NODE, 'view', CHANNEL),
      name: 'planner',
      label: 'Planner',
      order: 10,
      component: () => import('./planner.tsx'),
    },
    {
      on: onIf(NODE, 'change', CHANNEL),
      name: 'wavelength-editor',
      label: 'Wavelength editor',
      order: 20,
      when: (node) => node.node_type === 'roadm',
      component: () => import('./editor.tsx'),
    },
    {
      on: onIf(CHANNEL, 'view', PATH),
      name: 'trace',
      label: 'Trace',
      order: 10,
      component: () => import('./trace.tsx'),
    },
    {
      on: onIf(CIRCUIT, 'view', PATH),
      name: 'trace',
      label: 'Trace',
      order: 10,
      component: () => import('./trace.tsx'),
    },
  ],
} satisfies Feature;
