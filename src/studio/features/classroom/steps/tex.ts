import { snap } from '../solving/numbers';
import type { Quantity, Values, Variable } from '../solving/steps/sheet';
import type { Format } from '../../../kit/words/format';

const LETTERS: Record<Quantity['kind'], string> = {
  thermal: 'g',
  commitment: '\\hat{g}',
  renewable: 'r',
  deficit: 'd',
  unserved: 'z',
  surplus: 'e',
  flow: 'f',
  backflow: 'b',
  turbined: 'u',
  spilled: 's',
  storage: 'v',
  missing: 'm',
  outflowShortfall: 'o',
  finalShortfall: 'h',
  tierShortfall: 'k',
  lag: 'w',
  future: '\\alpha',
};

/** The user's text as TeX that means nothing else: all but plain letters and digits goes by its code. */
function texText(text: string): string {
  return `\\text{${text.replace(/[^A-Za-z0-9]/gu, (character) => `{\\char${character.codePointAt(0)}}`)}}`;
}

export function subscripted(letter: string, { name, order }: Pick<Quantity, 'name' | 'order'>): string {
  const indices = [name === undefined ? [] : texText(name), order ?? []].flat();
  return indices.length > 0 ? `${letter}_{${indices.join(',')}}` : letter;
}

export const texSymbol = (quantity: Quantity) => subscripted(LETTERS[quantity.kind], quantity);

/** The objective's slope in a coordinate of the state. */
export function texSlope(coordinate: Quantity): string {
  const letter =
    coordinate.kind === 'storage' ? '\\pi' : coordinate.kind === 'commitment' ? '\\gamma' : '\\mu';
  return subscripted(letter, coordinate);
}

/** Writes numbers in a language's format. In an LP with several `branches`, variables carry their opening. */
export class TexWriter {
  constructor(
    private readonly format: Format,
    private readonly branches = 1,
  ) {}

  number(value: number): string {
    return this.format.number(snap(value)).replace('−', '-').replace(/[.,]/g, '{$&}');
  }

  /** A number that follows an operator. */
  operand(value: number): string {
    return snap(value) < 0 ? `(${this.number(value)})` : this.number(value);
  }

  variable(quantity: Quantity & Pick<Variable, 'isShared'>): string {
    return texSymbol(quantity) + (this.branches > 1 && !quantity.isShared ? '^{\\omega}' : '');
  }

  /** Terms with no weight are left out. */
  sum(terms: { coefficient: number; factor?: Quantity | Values }[]): string {
    const written = terms
      .filter(({ coefficient }) => snap(coefficient) !== 0)
      .map(
        ({ coefficient, factor }) =>
          `${coefficient < 0 ? '-' : '+'} ${this.product(Math.abs(coefficient), factor)}`,
      );
    return written.join(' ').replace(/^\+ /, '') || '0';
  }

  limits(variable: Variable): string {
    const [symbol, lower] = [this.variable(variable), this.number(variable.lower)];
    if (variable.upper[0] === Infinity) return `${symbol} \\ge ${lower}`;
    return `${lower} \\le ${symbol} \\le ${this.data(variable.upper)}`;
  }

  private product(size: number, factor?: Quantity | Values): string {
    const weight = this.number(size);
    if (!factor) return weight;
    const [written, times] = Array.isArray(factor)
      ? [this.data(factor), '\\cdot']
      : [this.variable(factor), '\\,'];
    return weight === '1' ? written : `{${weight} ${times} ${written}}`;
  }

  private data(values: Values): string {
    if (values.length === 1) return this.operand(values[0]);
    return `{\\lbrace ${values.map((value) => this.number(value)).join(';')} \\rbrace}^{\\omega}`;
  }
}
