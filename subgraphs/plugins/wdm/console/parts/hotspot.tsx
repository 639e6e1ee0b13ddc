import type { ReactNode, SVGProps } from 'react';

/** A button inside a drawing. */
export function Hotspot({
  onPress,
  ...props
}: SVGProps<SVGGElement> & { onPress: () => void }): ReactNode {
  return (
    <g
      {...props}
      role="button"
      tabIndex={0}
      onClick={onPress}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        onPress();
      }}
    />
  );
}
