import { useEffect, useRef } from 'react';
import { drawAllNow } from '../../../kit/charts';

/** Charts are printed as they were last drawn. So for printing the sheet takes the paper's width, and they are drawn again. */
export function usePaperWidth() {
  const sheet = useRef<HTMLElement>(null);
  useEffect(() => {
    const control = new AbortController();
    const follow = (event: 'beforeprint' | 'afterprint') =>
      addEventListener(
        event,
        () => {
          sheet.current?.toggleAttribute('data-printing', event === 'beforeprint');
          drawAllNow();
        },
        control,
      );
    follow('beforeprint');
    follow('afterprint');
    return () => control.abort();
  }, []);
  return sheet;
}
