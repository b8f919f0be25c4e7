import { Compass } from 'lucide-react';
import { type ComponentType, createElement, Suspense, use, useEffect } from 'react';
import { hrefOf } from '../state/view';
import { EmptyState } from '../kit/controls';
import { useText } from '../kit/words';
import type { ScreenDefinition, ScreenProps } from '../kit/define-screen';
import { ErrorBoundary } from './ErrorBoundary';

import { HOME } from './screens';
import styles from './Shell.module.css';
import { text } from './text';

const loads = new Map<ScreenDefinition, Promise<ComponentType<ScreenProps>>>();

function loadOnce(screen: ScreenDefinition) {
  const load = loads.get(screen) ?? screen.load();
  loads.set(screen, load);
  return load;
}

/** Focus is lost when the control that led here went with the last screen. A page's first screen takes none. */
function recoverFocus() {
  if (loads.size > 1 && document.activeElement === document.body)
    document.querySelector('h1')?.focus({ preventScroll: true });
}

function LoadedScreen({ screen, route }: { screen: ScreenDefinition; route: string }) {
  useEffect(recoverFocus, []);
  return createElement(use(loadOnce(screen)), { subpath: route.slice(screen.path.length + 1) });
}

export function ScreenOutlet({ screen, route }: { screen?: ScreenDefinition; route: string }) {
  const t = useText(text);
  if (!screen)
    return <EmptyState icon={Compass} title={t.notFound} action={<a href={hrefOf(HOME)}>{t.home}</a>} />;
  return (
    <ErrorBoundary key={screen.path}>
      <Suspense fallback={<p className={styles.loading}>{t.loading}</p>}>
        <LoadedScreen screen={screen} route={route} />
      </Suspense>
    </ErrorBoundary>
  );
}
