import { isSame, refuse, setAt, tidy, valueAt, type Language, type Path } from '../../../../engine/basics';
import { notANumber } from '../../../../editing';
import { baseOf, withParts, type Case, type PlainSeries, type Series } from '../../../../engine/case';
import { parseNumber, spellNumber } from '../../../../files/number';
import { isPercent, withoutPercent } from '../../../../files/percent';
import { parseYesNo } from '../../../../files/yes-no';

export interface Column {
  key: string;
  title: string;
  unit?: string;
  /** In rem. */
  width: number;
  /** A series is typed like a number while it is one. Lists open in a dialog. */
  kind: 'text' | 'choice' | 'flag' | 'number' | 'series' | 'tiers';
  /** Whether it may be left empty. */
  optional?: boolean;
  /** What an empty cell counts as, where that is a fixed value. */
  fallback?: unknown;
  /** What an empty cell means otherwise. */
  placeholder?: string;
  options?: string[];
  /** What the page calls some of its texts, such as “Óleo” for the fuel `Oil`. Typing that name means that text. */
  names?: ReadonlyMap<string, string>;
  /** Whether numbers may be negative: a phone's number pad has no minus sign. */
  signed?: boolean;
  /** Signs that may be typed with a number, since its unit has them. */
  signs?: RegExp;
  /** Makes a per cent a valid entry, as "35%" is for a storage. */
  fromShare?(share: number, theCase: Case, row: number): number;
  /** Shown only where the case uses it, or the user asks for it. */
  uncommon?: boolean;
  /** For a value that the case does not hold at one path. */
  derived?: {
    read(theCase: Case, row: number): unknown;
    write(theCase: Case, row: number, value: unknown): Case;
  };
}

/** Part of a case, laid out as rows and columns. Rows count as in the case, however they are sorted. */
export interface Sheet {
  /** Tells its unfinished typing from that of other sheets. */
  key: string;
  label: string;
  columns: Column[];
  rowNames: string[];
  /** The title of a first column that shows the row names. Without it, the cells name their own row. */
  rowHeading?: string;
  pathOf(row: number, column: Column): Path;
  /** The cell in the original case; nothing if its row is new. */
  earlier(row: number, column: Column): { value: unknown } | undefined;
  /** For cells that take more than setting the value at their path. */
  write?(theCase: Case, row: number, column: Column, value: unknown): Case | undefined;
  /** For series whose rules are shared with other cells: an outage is in all of a plant's limits. */
  series?: {
    writeBase(theCase: Case, row: number, column: Column, base?: PlainSeries): Case;
    reset(theCase: Case, row: number, column: Column): Case;
  };
  /** The same sheet and case with this many rows, where a paste may decide their number. */
  resized?(theCase: Case, rows: number): { theCase: Case; sheet: Sheet };
}

export function isNumeric({ kind }: Column): boolean {
  return kind === 'number' || kind === 'series';
}

export function readCell(theCase: Case, sheet: Sheet, row: number, column: Column): unknown {
  return column.derived ? column.derived.read(theCase, row) : valueAt(theCase, sheet.pathOf(row, column));
}

export function writeCell(theCase: Case, sheet: Sheet, row: number, column: Column, value: unknown): Case {
  if (isSameIn(column, readCell(theCase, sheet, row, column), value)) return theCase;
  if (column.derived) return column.derived.write(theCase, row, value);
  return sheet.write?.(theCase, row, column, value) ?? setAt(theCase, sheet.pathOf(row, column), value);
}

/** A per cent that was typed, until it is known what it is a share of. */
export class Share {
  constructor(readonly share: number) {}
}

export function resolveShare(value: unknown, theCase: Case, row: number, column: Column): unknown {
  return value instanceof Share ? column.fromShare?.(value.share, theCase, row) : value;
}

/** Writes what was typed or pasted. In a series it is the base, and the rules stay. */
export function enterCell(theCase: Case, sheet: Sheet, row: number, column: Column, entry: unknown): Case {
  const value = resolveShare(entry, theCase, row, column);
  if (column.kind !== 'series') return writeCell(theCase, sheet, row, column, value);
  const [old, base] = [
    readCell(theCase, sheet, row, column) as Series | undefined,
    value as PlainSeries | undefined,
  ];
  if (isSameIn(column, old && baseOf(old), base)) return theCase;
  if (sheet.series) return sheet.series.writeBase(theCase, row, column, base);
  return writeCell(theCase, sheet, row, column, base === undefined ? base : withParts(old ?? 0, { base }));
}

export function isSameIn({ fallback }: Column, a: unknown, b: unknown): boolean {
  return isSame(a ?? fallback, b ?? fallback);
}

export function spellCell(value: unknown, language: Language, names?: Column['names']): string {
  if (typeof value === 'number') return spellNumber(value, language);
  return typeof value === 'string' ? (names?.get(value) ?? value) : '';
}

/** The value that some text stands for in a column, or an `InputError`. */
export function parseCell(typed: string, column: Column, language: Language): unknown {
  const text = (column.signs ? typed.replace(column.signs, '') : typed).trim();
  if (text === '' && column.optional) return undefined;
  if (column.fromShare && isPercent(text))
    return new Share(tidy((parseNumber(withoutPercent(text), language) ?? refuse(notANumber(text))) / 100));
  if (isNumeric(column)) return parseNumber(text, language) ?? refuse(notANumber(text));
  if (column.kind === 'tiers') return [{ cost: parseNumber(text, language) ?? refuse(notANumber(text)) }];
  if (column.kind !== 'flag') return [...(column.names ?? [])].find(([, name]) => name === text)?.[0] ?? text;
  const answer = parseYesNo(text || 'no') ?? refuse({ en: 'must be yes or no', pt: 'deve ser sim ou não' });
  // A switch that is off is left out of the case.
  return answer || undefined;
}
