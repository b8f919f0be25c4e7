import type { Case } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { chooseBaseline } from '../../../state/scenarios';
import { Button, Notice } from '../../../kit/controls';
import { useFormat, useText } from '../../../kit/words';
import { keepCurrent } from '../../case-panel';
import { listMismatches } from './mismatch';
import { text } from './text';
import { useBaseline } from './use-edit';

/** Why the open case, or the scenario of this `name`, has no comparison, and the way to one. */
export function Incomparable({ edited, name }: { edited: Case; name?: string }) {
  const t = useText(text).mismatch;
  const format = useFormat();
  const mismatches = listMismatches(useBaseline().base, edited, format);
  if (mismatches.length === 0) return <Notice title={t.title(name)}>{t.noPaths}</Notice>;
  const adopt = () => chooseBaseline(name ?? keepCurrent(useCaseStore.getState(), format.language));
  return (
    <Notice title={t.title(name)} action={<Button onClick={adopt}>{t.adopt}</Button>}>
      {t.body(mismatches.join('; '))}
    </Notice>
  );
}
