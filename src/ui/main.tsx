import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startAutoRun } from '../store/run';
import { keepOffline } from './shell/offline';
import { Shell } from './shell/Shell';

startAutoRun();
keepOffline();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Shell />
  </StrictMode>,
);
