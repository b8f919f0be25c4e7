import { registerSW } from 'virtual:pwa-register';
import { useViewStore } from '../../store/view';
import { toast } from '../controls';
import { text } from './text';

const HOUR_MS = 3_600_000;

/** Keeps a copy of the studio for use offline, and offers a newer one when the server has it. */
export function keepOffline() {
  const update = registerSW({
    onNeedRefresh() {
      const t = text[useViewStore.getState().language];
      toast(t.updateReady, { action: { label: t.update, run: () => void update() } });
    },
    onRegisteredSW(_, registration) {
      // A page that is left open looks again now and then. Offline the look fails, and nothing is lost.
      setInterval(() => registration?.update().catch(() => {}), HOUR_MS);
    },
  });
}
