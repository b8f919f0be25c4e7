import type { Language } from '../../../engine/basics';
import { LOCALES } from '../../kit/words/format';

/** "a, b and c". */
export const listOf = (items: string[], language: Language, type?: Intl.ListFormatType) =>
  new Intl.ListFormat(LOCALES[language], { type }).format(items);

/** "Storage", or "Storage H2" where there are several to tell apart. */
export const labelOf = (word: string, name?: string) => (name === undefined ? word : `${word} ${name}`);

/** A stage's name after a Portuguese preposition: "o estágio 1", "a semana 21", but "março, ano 2". */
export const withArticle = (stage: string) =>
  stage.replace(
    /^(Estágio|Pré-despacho|Semana)\b/,
    (noun) => `${noun === 'Semana' ? 'a' : 'o'} ${noun.toLowerCase()}`,
  );
