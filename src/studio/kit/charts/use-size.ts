import { useEffect, useRef, useState } from 'react';

const measurers = new Set<() => void>();

/** Without waiting for the browser's next frame. */
export const measureAll = () => measurers.forEach((measure) => measure());

/** An element's width and the size of a rem, both in pixels. The width is 0 until it is known. */
export function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, rem: 16 });
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    function resize(exactWidth: number) {
      const width = Math.floor(exactWidth);
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize((old) => (old.width === width && old.rem === rem ? old : { width, rem }));
    }
    const measure = () => resize(element.clientWidth);
    // Presenter mode changes the rem, and with it the element's height.
    const observer = new ResizeObserver(([{ contentRect }]) => resize(contentRect.width));
    observer.observe(element);
    measurers.add(measure);
    return () => {
      observer.disconnect();
      measurers.delete(measure);
    };
  }, []);
  return [ref, size] as const;
}
