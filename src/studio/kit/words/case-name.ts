import { BUNDLED_CASES, type BundledName, type Case, type Language } from '../../../engine';
import { defineText } from './language';

const text = defineText({
  en: {
    bundledNames: { example: 'Three-stage example', brazil: 'Brazil, four subsystems (2017)' },
    unnamed: 'Unnamed case',
  },
  pt: {
    bundledNames: { example: 'Exemplo de três estágios', brazil: 'Brasil, quatro subsistemas (2017)' },
    unnamed: 'Caso sem nome',
  },
});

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
