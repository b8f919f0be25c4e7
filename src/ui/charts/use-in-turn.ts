import { type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** How long a chart out of view waits for its data to stop changing. */
const OUT_OF_VIEW_DELAY_MS = 400;

const waiting = new Map<object, () => void>();
let scheduled = false;

function drawNext() {
  const [next] = waiting;
  scheduled = next !== undefined;
  if (!next) return;
  waiting.delete(next[0]);
  // The next turn is booked first, so that a chart that throws doesn't hold up the others.
  setTimeout(drawNext);
  flushSync(next[1]);
}

function enqueue(chart: object, draw: () => void) {
  waiting.set(chart, draw);
  if (!scheduled) setTimeout(drawNext);
  scheduled = true;
}

/**
 * The latest value, handed over in a task of its own. Recharts draws synchronously, even in a transition, so a
 * screen's charts would otherwise freeze the page by all drawing at once.
 */
export function useInTurn<T>(value: T, element: RefObject<Element | null>): T | undefined {
  const [shown, setShown] = useState<T>();
  useEffect(() => {
    const draw = () => enqueue(element, () => setShown(() => value));
    const box = element.current?.getBoundingClientRect();
    if (box && box.bottom > 0 && box.top < innerHeight) return draw();
    const timer = setTimeout(draw, OUT_OF_VIEW_DELAY_MS);
    return () => clearTimeout(timer);
  }, [value, element]);
  return shown;
}
