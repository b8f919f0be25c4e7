import { useEffect } from 'react';
import { useCaseStore } from '../../state/case';

/** Text that is being typed has the browser's own undo. The case's fields say when they hold none. */
function isTyping(target: EventTarget | null): boolean {
  const textEntry = 'textarea, input:not([type="range"], [type="checkbox"], [type="radio"])';
  return target instanceof HTMLElement && target.matches(textEntry) && target.dataset.typing !== 'false';
}

export function useUndoKeys(): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
      if (isTyping(event.target)) return;
      event.preventDefault();
      const { undo, redo } = useCaseStore.getState();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
