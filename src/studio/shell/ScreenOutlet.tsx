import { Compass } from 'lucide-react';
import { type ComponentType, createElement, Suspense, use } from 'react';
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

function LoadedScreen({ screen, route }: { screen: ScreenDefinition; route: string }) {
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
