import type { Language } from '../../../engine/basics';
import type { CaseDocument } from '../../state/case';
import { addScenario } from '../../state/scenarios';
import { listEdits } from '../../kit/words/edits';
import { text } from './scenarios-text';

const NAMED_CHANGES = 2;

/** Names it after its first changes, and returns that name. */
export function keepCurrent({ original, current, deleted }: CaseDocument, language: Language) {
  const changes = listEdits(original, current, language, deleted);
  const name = changes.slice(0, NAMED_CHANGES).join(', ') + (changes.length > NAMED_CHANGES ? '…' : '');
  return addScenario(name || text[language].unnamed, current);
}
