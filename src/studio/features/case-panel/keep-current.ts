import type { Language } from '../../../engine/basics';
import { useCaseStore, type CaseDocument } from '../../state/case';
import { addScenario, baselineOf } from '../../state/scenarios';
import { automaticName } from '../../kit/words/scenario-name';

/** Names it after its first changes, and returns that name. */
export function keepCurrent(document: CaseDocument, language: Language): string {
  return addScenario(automaticName(document.current, document)[language], document.current);
}

/** One undo step, if there is anything to take back. The case keeps its labels, which no scenario is about. */
export function returnToBaseline(): void {
  const document = useCaseStore.getState();
  const { name, notes, units } = document.current;
  document.replace({ ...baselineOf(document), name, notes, units }, {});
}
