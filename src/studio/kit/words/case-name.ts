import type { BundledName, Case } from '../../../engine/case';
import type { Language } from '../../../engine/basics';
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

/** The gallery's names in Portuguese, by their English. Its cases load only when they are needed. */
const GALLERY_NAMES = new Map([
  ['Two dams on one river', 'Duas usinas no mesmo rio'],
  ['Two regions, one thin line', 'Duas regiões, uma linha fraca'],
  ['Wind in dry weather', 'Vento no tempo seco'],
  ['Two stages’ notice', 'Dois estágios de antecedência'],
  ['Fear of a rare drought', 'Medo de uma seca rara'],
]);

export const hasGalleryName = ({ name }: Case) => GALLERY_NAMES.has(name);

/** The bundled case whose name a case still has. */
export function namesakeOf({ name }: Case): BundledName | undefined {
  return (['example', 'brazil'] as const).find((bundled) => text.en.bundledNames[bundled] === name);
}

/** A case's name to show: the bundled ones are translated. */
export function caseName(theCase: Case, language: Language): string {
  const namesake = namesakeOf(theCase);
  if (namesake) return text[language].bundledNames[namesake];
  return (language === 'pt' && GALLERY_NAMES.get(theCase.name)) || theCase.name || text[language].unnamed;
}
