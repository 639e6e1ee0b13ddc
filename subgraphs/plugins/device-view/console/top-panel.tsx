import type { ObjectProps } from '@console';
import type { ReactNode } from 'react';
import DeviceView from './device-view.tsx';

export default function TopPanel(props: ObjectProps): ReactNode {
  return <DeviceView {...props} position="top" />;
}
