import { useComputedColorScheme } from '@mantine/core';
import type { HTMLAttributes, ReactNode } from 'react';
import './cabinets.css';

/** SVG from the server, which escapes all text in it. It takes its colours from `data-theme`. */
export function Drawing({
  svg,
  ...props
}: { svg: string } & HTMLAttributes<HTMLDivElement>): ReactNode {
  const theme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  return (
    <div
      {...props}
      className="cab-drawing"
      data-theme={theme}
      dangerouslySetInnerHTML={{ __html: svg }}
    />
  );
}
