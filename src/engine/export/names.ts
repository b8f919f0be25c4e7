import { quote } from '../basics/wording';
import type { Language } from '../basics/message';
import { WORDS, type Word } from './words';

/** What a name stands for: a kind of variable or row, and the user's ids, or the numbers, that tell which. */
export type Subject = [Word, ...(string | number | undefined)[]];

/** Readers take 255 characters, and people fewer. */
const LONGEST_ID = 40;

/** A reader would take such a start for a number, an exponent, infinity or not-a-number. */
const LIKE_A_NUMBER = /^(\d|e|inf|nan)/i;

const plain = (id: string) =>
  id
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .match(/[A-Za-z0-9]+/g)
    ?.join('_')
    .slice(0, LONGEST_ID);

/** Gives out names that every reader of LP files accepts, and never the same one twice. */
export class Names {
  /** Explains each name whose id can't be told from it. */
  readonly key: string[] = [];
  private readonly stems = new Map<string, string>();
  private readonly takenStems = new Set<string>();
  private readonly taken = new Set<string>();

  constructor(private readonly language: Language) {}

  /** A subject's names all start alike, and end in their `place`, such as `t2_n3`. */
  create(subject: Subject, place: string): string {
    const name = `${this.stemOf(subject)}_${place}`;
    if (this.taken.has(name)) return this.create([...subject, 2], place);
    this.taken.add(name);
    return name;
  }

  private stemOf(subject: Subject): string {
    const identity = JSON.stringify(subject);
    const stem = this.stems.get(identity) ?? this.createStem(subject);
    this.stems.set(identity, stem);
    return stem;
  }

  private createStem([word, ...parts]: Subject): string {
    const ids = parts.filter((part) => part !== undefined).map(String);
    const joined = [WORDS[this.language][word], ...ids.map((id) => plain(id) ?? 'x')]
      .filter(Boolean)
      .join('_');
    const wanted = LIKE_A_NUMBER.test(joined) ? `_${joined}` : joined;
    let stem = wanted;
    // Some solvers don't tell capitals from small letters.
    for (let copy = 2; this.takenStems.has(stem.toLowerCase()); copy++) stem = `${wanted}_${copy}`;
    this.takenStems.add(stem.toLowerCase());
    if (stem !== wanted || !ids.every(plain)) this.key.push(`${stem}: ${ids.map(quote).join(', ')}`);
    return stem;
  }
}
