import { useEffect, useRef } from 'react';

/** On a phone, where the controls are docked at the bottom, each move scrolls its result into view above them. */
export function useKeptInView(position: number) {
  const dock = useRef<HTMLDivElement>(null);
  const view = useRef<HTMLDivElement>(null);
  const shown = useRef(position);
  useEffect(() => {
    const isDocked = dock.current && getComputedStyle(dock.current).position === 'sticky';
    if (isDocked && shown.current !== position) view.current?.scrollIntoView({ block: 'nearest' });
    shown.current = position;
  }, [position]);
  return { dock, view };
}
