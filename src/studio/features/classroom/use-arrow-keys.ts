import { useEffectEvent, useLayoutEffect } from 'react';
import { useViewStore } from '../../state/view';

const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** What a presenter's remote sends. */
const REMOTE: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1 };
const USES_ARROWS = 'input:not([type=checkbox]), select, textarea, [role=dialog] *, [role=group][tabindex]';

/** Calls `move` with -1 or 1 on the left and right arrows, unless the control in focus needs them. */
export function useArrowKeys(move: (direction: number) => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return;
    const isTaken = target instanceof Element && target.matches(USES_ARROWS);
    const direction = (!isTaken && ARROWS[key]) || (useViewStore.getState().presenter && REMOTE[key]);
    if (!direction) return;
    event.preventDefault();
    move(direction);
  });
  // Before the paint, so that no key is lost on a screen that is already in view.
  useLayoutEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
