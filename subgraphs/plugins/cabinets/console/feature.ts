import { can, type Feature, type ObjectType } from '@console';
import { IconLayoutBoard } from '@tabler/icons-react';
import { COORDINATES } from '../geometry.ts';
import { BASE, DEVICE_PROFILE, MODULE_PROFILE, MOUNT, PLACEMENT } from './keys.ts';

const devicesIf = (action: string, key: string) => (type: ObjectType) =>
  type.key === 'dcim.device' && can(action, key);
const [coordinate, target] = [() => import('./coordinate.tsx'), () => import('./target.tsx')];

const PAGES = [
  ['Mounts', 'mounts', MOUNT],
  ['Placements', 'placements', PLACEMENT],
  ['Device mount profiles', 'device-mount-profiles', DEVICE_PROFILE],
  ['Module mount profiles', 'module-mount-profiles', MODULE_PROFILE],
  ['Line art', 'line-art', DEVICE_PROFILE],
] as const;

interface Host {
  readonly mounts?: readonly object[];
  readonly housing?: { mount_profile: { hosts_mounts: boolean } | null } | null;
}

export default {
  menu: PAGES.map(([label, path, key]) => ({
    section: 'Cabinet View',
    icon: IconLayoutBoard,
    label,
    path: `${BASE}/${path}/`,
    when: () => can('view', key),
  })),
  routes: [{ path: `${BASE}/line-art/`, component: () => import('./gallery.tsx') }],
  tabs: [
    {
      on: devicesIf('view', MOUNT),
      name: 'cabinet-layout',
      label: 'Layout',
      order: 45,
      asks: 'mounts: cabinet_mounts { id } housing: device_type { id mount_profile { id hosts_mounts } }',
      when: (device) =>
        !!(
          (device as Host).mounts?.length || (device as Host).housing?.mount_profile?.hosts_mounts
        ),
      component: () => import('./layout.tsx'),
    },
  ],
  panels: [
    { on: devicesIf('add', DEVICE_PROFILE), order: 900, component: () => import('./hint.tsx') },
  ],
  controls: [
    ...COORDINATES.map((field) => ({ on: [PLACEMENT], field, component: coordinate })),
    ...['device', 'device_bay', 'module_bay'].map((field) => ({
      on: [PLACEMENT],
      field,
      component: target,
    })),
  ],
} satisfies Feature;
