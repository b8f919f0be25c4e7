import { type MouseEvent, useEffect, useState } from 'react';

/** Longer than the gap in a double tap, and shorter than it takes to read a new question. */
const SETTLING_MS = 600;

/** True for a moment after a press by pointer, while a second one would land on what has only just appeared. */
export function useSettling() {
  const [isSettling, setSettling] = useState(false);
  useEffect(() => {
    if (!isSettling) return undefined;
    const timer = setTimeout(() => setSettling(false), SETTLING_MS);
    return () => clearTimeout(timer);
  }, [isSettling]);

  const settled = (action: () => void) => (event: MouseEvent) => {
    // A press by keyboard has no count of clicks.
    const byPointer = event.detail > 0;
    if (byPointer && isSettling) return;
    setSettling(byPointer);
    action();
  };
  return { isSettling, settled };
}
