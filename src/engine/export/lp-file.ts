import type { Language } from '../basics/message';
import { Names, type Subject } from './names';
import { WORDS } from './words';

export type LpTerm = [coefficient: number, variable: string];

/** Well within what any reader takes. */
const LINE_WIDTH = 110;

/** Fifteen digits drop the noise of sums such as 0.1 + 0.2, and nothing that a solver could see. */
const spell = (value: number) => String(Number(value.toPrecision(15)));

export const scaleTerms = (terms: LpTerm[], factor: number) =>
  terms.map(([coefficient, variable]): LpTerm => [factor * coefficient, variable]);

/** Readers refuse a variable that comes twice in a row. */
function spellTerms(terms: LpTerm[]): string[] {
  const sums = new Map<string, number>();
  for (const [coefficient, variable] of terms) sums.set(variable, (sums.get(variable) ?? 0) + coefficient);
  return [...sums]
    .filter(([, coefficient]) => coefficient !== 0)
    .map(([variable, coefficient]) => {
      const size = spell(Math.abs(coefficient));
      return `${coefficient < 0 ? '-' : '+'} ${size === '1' ? '' : `${size} `}${variable}`;
    });
}

/** Breaks lines only between pieces. */
function wrap(pieces: string[], firstIndent: string, indent = firstIndent): string {
  const lines = [firstIndent + pieces[0]];
  for (const piece of pieces.slice(1)) {
    if (lines[lines.length - 1].length + piece.length < LINE_WIDTH) lines[lines.length - 1] += ` ${piece}`;
    else lines.push(indent + piece);
  }
  return lines.join('\n');
}

/** No text can get out of a comment, since its line breaks become spaces. */
const asComment = (text: string) => wrap(text.split(/[\s\p{Cc}]+/u), '\\ ');

/**
 * A linear program in CPLEX LP format. Its objective has no constant, which readers disagree on: a cost that
 * can't be avoided belongs to a variable with a lower bound.
 */
export class LpFile {
  private readonly names: Names;
  private readonly objective: string[] = [];
  private readonly rows: string[] = [];
  private readonly bounds: string[] = [];
  private hasRows = false;
  private zeroVariable?: string;

  constructor(private readonly language: Language) {
    this.names = new Names(language);
  }

  /** Returns the new variable's name. */
  addVariable(subject: Subject, place: string, lower = 0, upper = Infinity): string {
    const name = this.names.create(subject, place);
    if (lower === upper) this.bounds.push(` ${name} = ${spell(lower)}`);
    else if (upper < Infinity) this.bounds.push(` ${spell(lower)} <= ${name} <= ${spell(upper)}`);
    else if (lower === -Infinity) this.bounds.push(` ${name} free`);
    else if (lower !== 0) this.bounds.push(` ${name} >= ${spell(lower)}`);
    return name;
  }

  /** Starts a line of the objective. A variable may be in one such line only. */
  addCosts(terms: LpTerm[]): void {
    const pieces = spellTerms(terms);
    if (pieces.length > 0) this.objective.push(wrap(pieces, '   '));
  }

  addRow(subject: Subject, place: string, terms: LpTerm[], sense: '=' | '>=', rightHandSide: number): void {
    const [first = this.zero(), ...rest] = spellTerms(terms);
    const start = `${this.names.create(subject, place)}: ${first.replace(/^\+ /, '')}`;
    this.rows.push(wrap([start, ...rest, `${sense} ${spell(rightHandSide)}`], ' ', '   '));
    this.hasRows = true;
  }

  /** Heads the rows that follow. */
  addHeading(text: string): void {
    this.rows.push('', asComment(text));
  }

  /** `header` is a comment, by paragraph. */
  write(header: string[]): string {
    if (!this.hasRows) this.addRow(['zero'], 'r0', [], '=', 0);
    const objective = this.objective.length > 0 ? this.objective : [`   ${this.zero()}`];
    return [
      ...[...header, ...this.names.key].map(asComment),
      '',
      'Minimize',
      ` ${WORDS[this.language].objective}:`,
      ...objective,
      '',
      'Subject To',
      ...this.rows,
      '',
      'Bounds',
      ...this.bounds,
      'End',
      '',
    ].join('\n');
  }

  /** Stands in for an empty sum, which the format has no way to write. */
  private zero(): string {
    return (this.zeroVariable ??= this.addVariable(['zero'], 'v0', 0, 0));
  }
}
