import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { measureAll } from './use-size';

/** Charts out of view wait until no chart's data has changed for this long: for a run or a drag to end. */
const QUIET_MS = 600;
/** After a drawing a chart rests this many times as long as it took, which leaves the cores to the solver. */
const REST = { ratio: 10, longestMs: 500 };
/** After a slider's step the charts make way for the answer, but in a long drag not for ever. */
const GIVE_WAY = { ms: 100, longestMs: 400 };

interface Turn {
  notBefore(): number;
  draw(): void;
}

const turns = new Set<Turn>();
let lastChange = 0;
let lastInput = -Infinity;
let timer: ReturnType<typeof setTimeout> | undefined;

function bookNextTurn() {
  clearTimeout(timer);
  const [next] = [...turns].sort((a, b) => a.notBefore() - b.notBefore());
  if (!next) return;
  timer = setTimeout(() => {
    turns.delete(next);
    bookNextTurn();
    next.draw();
  }, next.notBefore() - performance.now());
}

/** Draws every chart at its present width before returning, for printing, which waits for nothing. */
export function drawAllNow(): void {
  flushSync(measureAll);
  for (const turn of [...turns]) {
    turns.delete(turn);
    turn.draw();
  }
}

function noteInput() {
  lastInput = performance.now();
  bookNextTurn();
}

function useInView(element: RefObject<Element | null>): boolean {
  const [inView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setInView(entries[entries.length - 1].isIntersecting),
      { rootMargin: '100px' },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return inView;
}

/**
 * Draws its latest children, inside `element`, in a task of its own. Recharts draws synchronously, even in a transition, so a
 * screen's charts would otherwise freeze the page by all drawing at once.
 */
export function InTurn({ element, children }: { element: RefObject<Element | null>; children: ReactNode }) {
  const [shown, setShown] = useState<ReactNode>();
  const inView = useInView(element);
  const restsUntil = useRef(0);
  const waitsSince = useRef<number>(undefined);

  useEffect(() => {
    // The browser keeps one listener, however many charts add it.
    addEventListener('input', noteInput, true);
    lastChange = performance.now();
    waitsSince.current ??= lastChange;
    const patienceEnds = waitsSince.current + GIVE_WAY.longestMs;
    const turn: Turn = {
      notBefore: () =>
        inView
          ? Math.max(restsUntil.current, Math.min(lastInput + GIVE_WAY.ms, patienceEnds))
          : lastChange + QUIET_MS,
      draw() {
        waitsSince.current = undefined;
        const start = performance.now();
        flushSync(() => setShown(children));
        const end = performance.now();
        restsUntil.current = end + Math.min(REST.ratio * (end - start), REST.longestMs);
      },
    };
    turns.add(turn);
    bookNextTurn();
    return () => {
      turns.delete(turn);
      bookNextTurn();
    };
  }, [children, inView]);

  return shown;
}
