import type { Language } from '../engine/basics';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const LANGUAGE_MARK: Record<Language, DecimalMark> = { en: 'point', pt: 'comma' };
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i,
};
const CURRENCY = /^([+-]?)(?:R\$|US\$|[$€£]) ?| ?[$€£]$/;
const LONGEST_NUMBER = 400;

/** What a text means under each decimal mark; undefined where it is no number. */
export type Readings = Record<DecimalMark, number | undefined>;

function readAs(text: string, mark: DecimalMark): number | undefined {
  const [, sign, whole = '', fraction = '', exponent = ''] = SPELLINGS[mark].exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

export function readingsOf(text: string): Readings {
  if (text.length > LONGEST_NUMBER) return { point: undefined, comma: undefined };
  const plain = text
    .trim()
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(CURRENCY, '$1');
  return { point: readAs(plain, 'point'), comma: readAs(plain, 'comma') };
}

/** Takes a unit off a typed figure, however it is arranged: "R$ 20/m3" and "20 R$/m³" are both "20". */
export function withoutUnit(text: string, unit: string): string {
  if (!unit || text.length > LONGEST_NUMBER) return text;
  const [above, ...below] = unit
    .normalize('NFKC')
    .split('/')
    .map((part) => part.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const per = below.map((part) => `\\s*/\\s*${part}`).join('');
  const figure = new RegExp(`^([-+−–]?)\\s*(?:${above})?\\s*(.*?)\\s*(?:${above})?(?:${per})?$`, 'i');
  return text
    .trim()
    .replace(/(?<=\p{L})[²³]/gu, (power) => power.normalize('NFKC'))
    .replace(figure, '$1$2');
}

/** As `1.350` is: 1.35 with a decimal point, 1350 with a decimal comma. */
export function isAmbiguous({ point, comma }: Readings): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}

/** A number typed in a field. Either decimal mark is understood; the language settles `1.350`. */
export function parseNumber(text: string, language: Language): number | undefined {
  const readings = readingsOf(text);
  return readings[LANGUAGE_MARK[language]] ?? readings.point ?? readings.comma;
}

/** Every digit of a number, without grouping, as `parseNumber` reads it back. */
export function spellNumber(value: number, language: Language): string {
  return LANGUAGE_MARK[language] === 'comma' ? String(value).replace('.', ',') : String(value);
}
