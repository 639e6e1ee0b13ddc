import type { ObjectProps } from '@console';
import type { ReactNode } from 'react';
import DeviceView from './device-view.tsx';

export default function BottomPanel(props: ObjectProps): ReactNode {
  return <DeviceView {...props} position="bottom" />;
}
