import type { ControlProps } from '@console';
import type { ReactNode } from 'react';
import { GenericLink } from '../../forms/link-controls.tsx';

const ACTION_TYPES: Readonly<Record<string, string>> = {
  'extras.webhook': 'webhook',
  'extras.script': 'script',
  'extras.notificationgroup': 'notification',
};

/** An event rule's action type follows from what it runs, so the form does not ask twice. */
export default function ActionControl(props: ControlProps): ReactNode {
  return (
    <GenericLink
      {...props}
      onChange={(value, others) => {
        const action_type = ACTION_TYPES[String(others?.action_object_type)];
        props.onChange(value, { ...others, ...(action_type && { action_type }) });
      }}
    />
  );
}
