import { isComplete } from '../../state/outcome';
import { goOn, isBusy, useIsStale, useRunStore } from '../../state/run';
import { Button, Notice } from '../controls';
import { useText } from '../words';
import { useLasting } from '../run/use-lasting';
import { text } from './text';

/** For a screen that reads the case's run: says why that has not ended, if it hasn't. */
export function MissingRun() {
  const t = useText(text);
  const hasEnded = useRunStore(
    ({ outcome }) => outcome !== undefined && (isComplete(outcome.result) || outcome.isStopped),
  );
  const isMissing = useIsStale() || !hasEnded;
  const busy = useRunStore(({ status }) => isBusy(status));
  if (!useLasting(isMissing)) return null;
  return busy ? (
    <Notice>{t.awaitingRun}</Notice>
  ) : (
    <Notice action={<Button onClick={goOn}>{t.continue}</Button>}>{t.stopped}</Notice>
  );
}
