import './kit/styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { warmUp } from './state/engine';
import { startAutoRun } from './state/run';
import { Shell } from './shell/Shell';

/** Filling the offline cache waits this long, so as not to compete with the first result. */
const FIRST_RESULT_MS = 2000;

warmUp(1);
// Saved work loads beside the first paint, and comes before the first solve.
void import('./state/saved/open')
  .then(({ startSaving }) => startSaving())
  .finally(startAutoRun)
  .finally(() => import('./state/comparing').then(({ startComparing }) => startComparing()));
setTimeout(
  () =>
    import('./shell/offline').then(
      ({ keepOffline }) => keepOffline(),
      () => {},
    ),
  FIRST_RESULT_MS,
);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Shell />
  </StrictMode>,
);
