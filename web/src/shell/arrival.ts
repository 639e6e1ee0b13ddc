import { useEffect, useRef } from 'react';

let wentBack = false;
addEventListener('popstate', () => (wentBack = true), { capture: true });
addEventListener('pushState', () => (wentBack = false), { capture: true });

/** A new page starts at its top, with the focus on it. After Back the browser knows the place. */
export function useArrival(path: string): void {
  const previous = useRef(path);
  useEffect(() => {
    if (previous.current === path) return;
    previous.current = path;
    if (!wentBack) scrollTo(0, 0);
    const main = document.getElementById('content')!;
    if (!document.activeElement?.closest('main, [role="dialog"]'))
      main.focus({ preventScroll: true });
  }, [path]);
}
