import { type MouseEvent, useMemo } from 'react';
import { embedding } from '../../../state/embedding';
import { useViewStore } from '../../../state/view';
import { useExample } from './example';
import { hrefWith, openShown } from './open-shown';

interface ExampleLinkProps {
  route: string;
  /** Sets up the screen, once the example is open. */
  onOpen?(): void;
  children: string;
}

/** Leads to a screen that follows the open case, and takes the lesson's example there. */
export function ExampleLink({ route, onOpen, children }: ExampleLinkProps) {
  const example = useExample();
  const href = useMemo(() => hrefWith(example, route), [example, route]);

  async function follow(event: MouseEvent) {
    const opensElsewhere = embedding || event.ctrlKey || event.metaKey || event.shiftKey;
    if (opensElsewhere) return;
    event.preventDefault();
    await openShown(example, 'example');
    onOpen?.();
    useViewStore.getState().navigate(route);
  }

  return (
    <a href={href} onClick={follow}>
      {children}
    </a>
  );
}
