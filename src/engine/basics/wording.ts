import { distance } from 'fastest-levenshtein';
import type { Message } from './message';

const LONGEST_QUOTE = 60;

type Spell = (value: number) => string;

function speller(locale: string): Spell {
  return (value) => {
    const extreme = Math.abs(value) >= 1e12 || (value !== 0 && Math.abs(value) < 1e-6);
    return value.toLocaleString(locale, {
      maximumSignificantDigits: 12,
      notation: extreme ? 'scientific' : 'standard',
    });
  };
}

/** A message whose numbers, passed through `n`, are in the format of each language. */
export function inWords(write: (n: Spell) => Message): Message {
  return { en: write(speller('en-US')).en, pt: write(speller('pt-BR')).pt };
}

export function joinMessages(parts: (Message | undefined)[], separator = ''): Message {
  const present = parts.filter((part) => part !== undefined);
  return { en: present.map(({ en }) => en).join(separator), pt: present.map(({ pt }) => pt).join(separator) };
}

/** The user's own text inside a message: short, on one line, and free of terminal controls. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `“${short.replace(/\p{Cc}/gu, ' ')}”`;
}

/** A name without case, accents, spaces or punctuation, for forgiving comparisons. */
export function simplify(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function closestName(name: string, known: readonly string[]): string | undefined {
  const wanted = simplify(name.slice(0, LONGEST_QUOTE));
  const scored = known.map((candidate) => {
    const simple = simplify(candidate);
    const overlaps =
      Math.min(simple.length, wanted.length) >= 3 && (simple.includes(wanted) || wanted.includes(simple));
    const edits = distance(wanted, simple);
    return { candidate, edits, near: overlaps || edits <= Math.min(simple.length / 2, 3) };
  });
  return scored.filter(({ near }) => near).sort((a, b) => a.edits - b.edits)[0]?.candidate;
}

/** Ends a sentence about an unknown name with the one probably meant, or else with those on offer. */
export function suggest(name: string, known: readonly string[]): Message {
  const closest = closestName(name, known);
  if (closest) return { en: `; did you mean ${quote(closest)}?`, pt: `; você quis dizer ${quote(closest)}?` };
  if (known.length === 0) return { en: '', pt: '' };
  const list = known.slice(0, 12).map(quote).join(', ') + (known.length > 12 ? ', …' : '');
  return { en: `; the choices are ${list}`, pt: `; as opções são ${list}` };
}
