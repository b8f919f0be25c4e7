import { History, X } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { differInLabelsAlone, iterationsOf } from '../../state/outcome';
import { isBusy, replacedRun, useRunStore } from '../../state/run';
import { Button, IconButton, Notice } from '../controls';
import { useFormat, useText } from '../words';
import { text } from './text';

/** Offers the run that Run put aside, once the new one has ended short of it. */
export function EarlierRun() {
  const t = useText(text);
  const format = useFormat();
  const current = useCaseStore((state) => state.current);
  const earlier = useRunStore((state) => (isBusy(state.status) ? undefined : replacedRun(state)));
  if (!earlier || !differInLabelsAlone(earlier.case, current)) return null;
  const { bringBackEarlier, discardEarlier } = useRunStore.getState();
  const { result } = earlier;
  return (
    <Notice
      action={
        <>
          <Button icon={History} onClick={bringBackEarlier}>
            {t.bringBack}
          </Button>
          <IconButton icon={X} label={t.discardEarlier} onClick={discardEarlier} />
        </>
      }
    >
      {t.earlierKept(format.number(iterationsOf(result)), format.duration(result.seconds))}
    </Notice>
  );
}
