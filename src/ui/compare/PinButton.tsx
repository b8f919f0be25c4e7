import { Pin, PinOff } from 'lucide-react';
import { useBaselineStore } from '../../store/analysis/baseline';
import { isBusy, useIsStale, useRunStore } from '../../store/run';
import { Button, IconButton } from '../controls';
import { useText } from '../i18n';
import { text } from './text';

type Look = Pick<Parameters<typeof Button>[0], 'variant' | 'size'>;

/** Pins the main run, once it has ended with costs for the current case. */
export function PinButton(look: Look) {
  const t = useText(text);
  const { pinned, pin } = useBaselineStore();
  const stale = useIsStale();
  const outcome = useRunStore((state) => (isBusy(state.status) ? undefined : state.outcome));
  return (
    <Button
      {...look}
      icon={Pin}
      disabled={stale || !outcome?.result.simulations.planning}
      onClick={() => pin(outcome)}
    >
      {pinned ? t.repin : t.pin}
    </Button>
  );
}

export function UnpinButton({ size }: Look) {
  const t = useText(text);
  return (
    <IconButton icon={PinOff} size={size} label={t.unpin} onClick={() => useBaselineStore.getState().pin()} />
  );
}
