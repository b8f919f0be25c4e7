import { BUNDLED_CASES, type BundledName } from '../../case/bundled';
import type { Case } from '../../case/schema';
import type { Language } from '../../text/message';
import { text } from './text';

/** The bundled case whose name a case still has. */
export function namesakeOf({ name }: Case): BundledName | undefined {
  return (Object.keys(BUNDLED_CASES) as BundledName[]).find(
    (bundled) => BUNDLED_CASES[bundled].name === name,
  );
}

/** A case's name to show: the bundled ones are translated. */
export function caseName(theCase: Case, language: Language): string {
  const namesake = namesakeOf(theCase);
  return namesake ? text[language].bundledNames[namesake] : theCase.name || text[language].unnamed;
}
