import { produce } from 'immer';
import { addCanal, addItem, retiredIds } from '../../../../editing';
import type { ListName } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { applyOrTell } from '../../../kit/attempt';

/** Adds an item under a name that no deleted one had, and tells whether it went in. */
export function addRow(list: ListName | 'canals'): boolean {
  const { original, deleted } = useCaseStore.getState();
  const retired = retiredIds(list === 'canals' ? 'hydros' : list, original, deleted);
  return applyOrTell((theCase) =>
    produce(
      theCase,
      (draft) => void (list === 'canals' ? addCanal(draft, retired) : addItem(draft, list, retired)),
    ),
  );
}
