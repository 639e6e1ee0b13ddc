import { type ReactNode, useEffect, useRef, useState } from 'react';

/**
 * Scrolls its one child sideways where that is too wide. Otherwise it is no scroll container,
 * so that a table's head can stick to the top of the window.
 */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [fits, setFits] = useState(false);
  useEffect(() => {
    const [outer, inner] = [box.current!, box.current!.firstElementChild!];
    const observer = new ResizeObserver(() => setFits(inner.clientWidth <= outer.clientWidth));
    for (const element of [outer, inner]) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div
      ref={box}
      className="scroller"
      data-fits={fits}
      tabIndex={fits ? undefined : 0}
      role="group"
      aria-label={label}
    >
      {children}
    </div>
  );
}
