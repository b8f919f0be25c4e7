import { describeChange, diffCases, type Language } from '../../../engine';
import { useCaseStore } from '../../state/case';
import { addScenario } from '../../state/scenarios';
import { text } from './scenarios-text';

const NAMED_CHANGES = 2;

/** Names it after its first changes. */
export function keepCurrent(language: Language) {
  const { original, current, deleted } = useCaseStore.getState();
  const changes = diffCases(original, current, deleted);
  const named = changes.slice(0, NAMED_CHANGES).map((change) => describeChange(change)[language]);
  const name = named.join(', ') + (changes.length > NAMED_CHANGES ? '…' : '');
  addScenario(name || text[language].unnamed, current);
}
