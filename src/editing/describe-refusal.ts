import { type Language, type Message, type Problem, quote } from '../engine/basics';
import { FACTOR_FIELDS } from '../engine/case';
import { FIELD_NAMES, type Field } from './fields';

/** A field's name as a label or at the start of a sentence. */
export function fieldTitle(field: Field, language: Language): string {
  return capitalise(FIELD_NAMES[field][language]);
}

/** The first reason why an edit was refused, as a sentence to show beside the field; empty if there is none. */
export function describeRefusal([problem]: Problem[]): Message {
  if (!problem) return { en: '', pt: '' };
  const [table, id] = problem.path.slice(-2);
  if (Object.values(FACTOR_FIELDS).some((factors) => factors === table))
    return { en: `Factor of ${id}: ${problem.message.en}`, pt: `Fator de ${id}: ${problem.message.pt}` };
  // Under `inflows` the keys are the user's own ids.
  const named = problem.path[0] === 'inflows' ? [] : problem.path;
  const fields = named.filter((key): key is Field => Object.hasOwn(FIELD_NAMES, key));
  // A target's `storage` is not the storage unit, nor a spell's `from` a line's.
  const field = fields.includes('finalTarget') || named.includes('spells') ? fields[0] : fields.at(-1);
  const sentence = (language: Language) =>
    field
      ? `${fieldTitle(field, language)}: ${problem.message[language]}`
      : capitalise(problem.message[language]);
  return { en: sentence('en'), pt: sentence('pt') };
}

export function notANumber(text: string): Message {
  if (text.trim() === '') return { en: 'a number is needed here', pt: 'é preciso um número aqui' };
  return { en: `${quote(text)} is not a number`, pt: `${quote(text)} não é um número` };
}

export function capitalise(words: string): string {
  return words.replace(/^./, (letter) => letter.toUpperCase());
}
