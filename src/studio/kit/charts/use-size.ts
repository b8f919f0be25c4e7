import { useEffect, useRef, useState } from 'react';

/** An element's width and the size of a rem, both in pixels. The width is 0 until it is known. */
export function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, rem: 16 });
  useEffect(() => {
    // Presenter mode changes the rem, and with it the element's height.
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const width = Math.floor(contentRect.width);
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize((old) => (old.width === width && old.rem === rem ? old : { width, rem }));
    });
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, size] as const;
}
