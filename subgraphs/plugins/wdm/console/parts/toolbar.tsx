import { Fragment, type ReactNode } from 'react';

export interface ToolbarProps {
  /** Unrelated groups of controls, which separators divide. */
  readonly groups: readonly ReactNode[];
  readonly search?: { readonly value: string; readonly onChange: (value: string) => void };
}

export function Toolbar({ groups, search }: ToolbarProps): ReactNode {
  return (
    <div className="wdm-toolbar">
      {groups.map((group, at) => (
        <Fragment key={at}>
          {at > 0 && <span role="separator" aria-orientation="vertical" />}
          {group}
        </Fragment>
      ))}
      {search && (
        <input
          type="search"
          aria-label="Search channels"
          placeholder="Search channels"
          value={search.value}
          onChange={(event) => search.onChange(event.currentTarget.value)}
        />
      )}
    </div>
  );
}
