import { Serwist } from '@serwist/window';
import { saveOpenWork } from '../state/saved/autosave';
import { flush } from '../state/saved/queue';
import { useViewStore } from '../state/view';
import { toast } from '../kit/controls';
import { text } from './text';

/** Keeps a copy of the studio for use offline, and offers a newer one when the server has it. */
export async function keepOffline(): Promise<void> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const copy = new Serwist('sw.js');
  // Only on request: a reload would cut short whatever a tab is solving.
  copy.addEventListener('waiting', () => {
    const t = text[useViewStore.getState().language];
    toast(t.updateReady, { action: { label: t.update, run: update } });
  });

  async function update() {
    saveOpenWork({ checkpoint: true });
    await flush();
    const registration = await navigator.serviceWorker.getRegistration();
    // Another tab may have activated it already.
    if (!registration?.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    copy.messageSkipWaiting();
  }

  // Where the browser refuses, or the server is out of reach, the studio works on as it is.
  const registration = await copy.register().catch(() => undefined);
  const lookForNewer = () => registration?.update().catch(() => {});
  addEventListener('focus', lookForNewer);
  await lookForNewer();
}
