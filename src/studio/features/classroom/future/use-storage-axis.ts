import type { Case } from '../../../../engine/case';
import { nameIn } from '../solving/steps/sheet';
import { useCaseFormat, useText, withUnit } from '../../../kit/words';
import { text } from '../text';
import { labelOf } from '../wording';

/** The label of an axis of one reservoir's storage. */
export function useStorageAxis(theCase: Case, hydro: number): string {
  const t = useText(text);
  const { units } = useCaseFormat(theCase);
  return withUnit(labelOf(t.storage, nameIn(theCase.hydros, hydro)), units.storage);
}
