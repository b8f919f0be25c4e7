import { Pin, PinOff } from 'lucide-react';
import { useBaselineStore } from '../../state/baseline';
import type { Outcome } from '../../state/outcome';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { Button, IconButton, toast } from '../../kit/controls';
import { useText } from '../../kit/words';
import { text } from './text';

type Look = Pick<Parameters<typeof Button>[0], 'variant' | 'size'>;

/** Says where the baseline that gives way can be found. */
function usePin() {
  const t = useText(text);
  const { pinned, pin } = useBaselineStore();
  return (outcome?: Outcome) => {
    if (pinned) toast(t.previousKept);
    pin(outcome);
  };
}

/** Pins the main run, once it has ended with costs for the current case. */
export function PinButton(look: Look) {
  const t = useText(text);
  const pinned = useBaselineStore((state) => state.pinned);
  const pin = usePin();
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
  const pin = usePin();
  return <IconButton icon={PinOff} size={size} label={t.unpin} onClick={() => pin()} />;
}
