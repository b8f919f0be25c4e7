import { registerSW } from 'virtual:pwa-register';
import { useViewStore } from '../../store/view';
import { toast } from '../controls';
import { text } from './text';

/** Keeps a copy of the studio for use offline, and offers a newer one when the server has it. */
export function keepOffline() {
  const activateNewer = registerSW({
    onNeedRefresh() {
      const t = text[useViewStore.getState().language];
      toast(t.updateReady, { action: { label: t.update, run: update } });
    },
    // The plugin would reload every tab, in the middle of whatever it is solving.
    onNeedReload() {},
    onRegisteredSW(_, registration) {
      // Offline the look fails, and nothing is lost.
      const lookForNewer = () => registration?.update().catch(() => {});
      addEventListener('focus', lookForNewer);
      void lookForNewer();
    },
  });

  async function update() {
    const registration = await navigator.serviceWorker.getRegistration();
    // Another tab may have activated it already.
    if (!registration?.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    await activateNewer();
  }
}
