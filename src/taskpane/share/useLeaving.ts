import { useEffect, useRef } from 'preact/hooks';

/** Calls `onLeave` whenever the user turns from the pane to the workbook, where they may change anything. */
export function useLeaving(onLeave: () => void): void {
  const latest = useRef(onLeave);
  latest.current = onLeave;
  useEffect(() => {
    const leave = (): void => latest.current();
    const ifOutside = ({ target }: Event): void => {
      if (target instanceof Element && !target.closest('.hz-pane')) leave();
    };
    // In Excel the pane is a window of its own, and in the playground a part of the page.
    const stop = new AbortController();
    window.addEventListener('blur', leave, { signal: stop.signal });
    for (const type of ['pointerdown', 'focusin'])
      document.addEventListener(type, ifOutside, { signal: stop.signal, capture: true });
    return () => stop.abort();
  }, []);
}
