import { type MouseEvent, useMemo } from 'react';
import { EXAMPLE_CASE } from '../../../../engine/case';
import { embedding } from '../../../state/embedding';
import { useViewStore } from '../../../state/view';
import { useExample } from './store';
import { hrefWith, openShown, type Shown } from './open-shown';

/** Leads to a screen that follows the open case, and takes the lesson's example there. */
export function ExampleLink({ to, children }: { to: string; children: string }) {
  const current = useExample();
  const shown = useMemo((): Shown => ({ bundled: 'example', current, original: EXAMPLE_CASE }), [current]);
  const href = useMemo(() => hrefWith(shown, to), [shown, to]);

  async function follow(event: MouseEvent) {
    const opensElsewhere = embedding || event.ctrlKey || event.metaKey || event.shiftKey;
    if (opensElsewhere) return;
    event.preventDefault();
    await openShown(shown);
    useViewStore.getState().navigate(to);
  }

  return (
    <a href={href} onClick={follow}>
      {children}
    </a>
  );
}
