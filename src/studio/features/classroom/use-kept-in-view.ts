import { useEffect, useRef } from 'react';

/** How long a new layout may take to settle. After that, scrolling is the user's. */
const LAYOUT_MS = 500;

/** As `scrollIntoView` to the nearest edge, but that would also scroll a page that embeds this one. */
function reveal(element: HTMLElement) {
  const { top, bottom } = element.getBoundingClientRect();
  const [page, own] = [document.documentElement, element].map((one) => getComputedStyle(one));
  const toTop = top - parseFloat(page.scrollPaddingTop) - parseFloat(own.scrollMarginTop);
  const toBottom =
    bottom + parseFloat(page.scrollPaddingBottom) + parseFloat(own.scrollMarginBottom) - innerHeight;
  const [, shortest] = [toTop, 0, toBottom].sort((a, b) => a - b);
  scrollBy(0, shortest);
}

/** On a phone, where the controls are docked at the bottom, each move scrolls its result into view above them. */
export function useKeptInView(position: number) {
  const dock = useRef<HTMLDivElement>(null);
  const view = useRef<HTMLDivElement>(null);
  const shown = useRef(position);
  useEffect(() => {
    const isDocked = dock.current && getComputedStyle(dock.current).position === 'sticky';
    if (isDocked && view.current && shown.current !== position) reveal(view.current);
    shown.current = position;
  }, [position]);
  return { dock, view };
}

/** Scrolls an element into view at first and after each move, in layouts that give it a box of its own. */
export function useRevealed(position: number) {
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!view.current || getComputedStyle(view.current).display === 'contents') return undefined;
    const element = view.current;
    // A picture takes its height once it has measured its width.
    const observer = new ResizeObserver(() => reveal(element));
    observer.observe(element);
    const timer = setTimeout(() => observer.disconnect(), LAYOUT_MS);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, [position]);
  return view;
}
