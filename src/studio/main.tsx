import './kit/styles/base.css';
import { lazy, type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Address } from './state/address';
import { embedding } from './state/embedding';
import { warmUp } from './state/engine';
import { startScheduler } from './state/run';
import { ErrorBoundary } from './shell/ErrorBoundary';
import { Shell } from './shell/Shell';

/** Filling the offline cache waits this long, so as not to compete with the first result. */
const FIRST_RESULT_MS = 2000;

function render(page: ReactNode) {
  createRoot(document.getElementById('root') as HTMLElement).render(<StrictMode>{page}</StrictMode>);
}

function startStudio() {
  warmUp(1);
  // Saved work loads beside the first paint, and comes before the first solve.
  void import('./state/saved/open').then(({ startSaving }) => startSaving()).finally(startScheduler);
  setTimeout(
    () =>
      import('./shell/offline').then(
        ({ keepOffline }) => keepOffline(),
        () => {},
      ),
    FIRST_RESULT_MS,
  );
  render(<Shell />);
}

function startEmbedded(link: Address) {
  const Page = lazy(async () => {
    const page = (await import('./shell/embed/Embedded')).openEmbedded(link);
    return { default: () => page };
  });
  render(
    <ErrorBoundary>
      <Page />
    </ErrorBoundary>,
  );
}

if (embedding) startEmbedded(embedding);
else startStudio();
