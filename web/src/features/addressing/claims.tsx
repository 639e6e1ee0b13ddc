import { can, type Drafts, FormDialog, usePreference } from '@console';
import { Switch } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import './addressing.css';

const FORMS = {
  'ipam.prefix': ['prefix', 'status', 'role', 'tenant', 'vlan', 'description'],
  'ipam.ipaddress': ['address', 'status', 'dns_name', 'description', 'assigned_object'],
  'ipam.vlan': ['vid', 'name', 'status', 'role', 'tenant', 'description'],
} as const;

export interface Claims {
  /** Opens the form for a free block, address or ID. Absent where the user may not add one. */
  readonly claim?: (value: string) => void;
  readonly dialog: ReactNode;
}

export function useClaims(type: keyof typeof FORMS, preset: Drafts): Claims {
  const [value, setValue] = useState<string>();
  const only = FORMS[type];
  return {
    claim: can('add', type) ? setValue : undefined,
    dialog: value && (
      <FormDialog
        title={`Claim ${value}`}
        type={type}
        only={only}
        preset={{ ...preset, [only[0]]: value }}
        onClose={() => setValue(undefined)}
      />
    ),
  };
}

/** Whether lists show the free space between their rows, and the switch for that. */
export function useGaps(): [shown: boolean, toggle: ReactNode] {
  const [hidden, hide] = usePreference<boolean>('ui.hide_free_space');
  return [
    !hidden,
    <Switch
      size="xs"
      mx={6}
      label="Show free space"
      checked={!hidden}
      onChange={() => hide(!hidden)}
    />,
  ];
}

interface GapRowProps extends Pick<Claims, 'claim'> {
  readonly span: number;
  readonly text: string;
  readonly offers: readonly string[];
}

export function GapRow({ span, text, offers, claim }: GapRowProps): ReactNode {
  return (
    <tr className="gap">
      <td colSpan={span}>
        {text}
        {offers.map((offer) =>
          claim ? (
            <button
              key={offer}
              type="button"
              className="quiet mono"
              aria-label={`Claim ${offer}`}
              onClick={() => claim(offer)}
            >
              + {offer}
            </button>
          ) : (
            <span key={offer} className="mono">
              {offer}
            </span>
          ),
        )}
      </td>
    </tr>
  );
}
