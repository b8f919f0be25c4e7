import { useShallow } from 'zustand/shallow';
import { BRAZIL_SCENARIOS } from '../../../editing';
import { LANGUAGES, type Language, type Message } from '../../../engine/basics';
import type { Case } from '../../../engine/case';
import { stemOf, type NamedScenario } from '../../../files/scenarios';
import { useCaseStore, type CaseDocument } from '../../state/case';
import { PINNED_NAMES } from '../../state/scenarios';
import { listEdits } from './edits';
import { useLanguage } from './language';

const NAMED_CHANGES = 2;
const UNNAMED: Message = { en: 'Scenario', pt: 'Cenário' };
const FIXED_NAMES = [
  UNNAMED,
  ...Object.values(PINNED_NAMES),
  ...Object.values(BRAZIL_SCENARIOS).map(({ name }) => name),
];

type Origin = Pick<CaseDocument, 'original' | 'deleted'>;

// Comparing large cases is too slow to repeat at each move of a slider.
const known = new WeakMap<Case, Origin & { name: Message }>();

/** A case named after its first changes. */
export function automaticName(theCase: Case, { original, deleted }: Origin): Message {
  const last = known.get(theCase);
  if (last?.original === original && last.deleted === deleted) return last.name;
  const inLanguage = (language: Language) => {
    const changes = listEdits(original, theCase, language, deleted);
    const first = changes.slice(0, NAMED_CHANGES).join(', ');
    return changes.length > NAMED_CHANGES ? `${first}…` : first || UNNAMED[language];
  };
  const name = { en: inLanguage('en'), pt: inLanguage('pt') };
  known.set(theCase, { original, deleted, name });
  return name;
}

/** A scenario's name to show: an automatic or ready-made one is translated, and a typed one is not. */
export function shownName(
  { name, case: theCase }: NamedScenario,
  origin: Origin,
  language: Language,
): string {
  const copyNumber = / \(\d+\)$/.exec(name)?.[0] ?? '';
  for (const given of [...FIXED_NAMES, automaticName(theCase, origin)]) {
    for (const ending of ['', copyNumber]) {
      if (LANGUAGES.some((written) => stemOf(given[written]) + ending === name))
        return stemOf(given[language]) + ending;
    }
  }
  return name;
}

/** `shownName` for the open case's scenarios, each given whole or by its stored name. */
export function useScenarioName(): (scenario: NamedScenario | string) => string {
  const language = useLanguage();
  const { scenarios, ...origin } = useCaseStore(
    useShallow(({ scenarios, original, deleted }) => ({ scenarios, original, deleted })),
  );
  return (scenario) => {
    if (typeof scenario !== 'string') return shownName(scenario, origin, language);
    const found = scenarios?.find(({ name }) => name === scenario);
    return found ? shownName(found, origin, language) : scenario;
  };
}
