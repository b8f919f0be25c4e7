import { isSame, tidy, type Message } from '../../engine/basics';
import { asRuled, withParts, type PlainSeries, type RuledSeries, type Series } from '../../engine/case';
import type { Column, RulePart } from './columns';

/** One row of a table, with the means to read it and to complain about it. */
export interface Cells {
  text(column: Column): string;
  number(column: Column): number;
  refuse(column: Column, cause: Message): never;
}

/** The numbers in the filled numbered columns, which must run from 1 without a gap. */
export function readEntries(cells: Cells, columns: Column[]): number[] {
  return columns
    .filter((column) => column.entry !== undefined && cells.text(column) !== '')
    .sort((a, b) => Number(a.entry) - Number(b.entry))
    .map((column, index) => {
      if (column.entry === index + 1) return cells.number(column);
      return cells.refuse(column, {
        en: `entry ${index + 1} of the same list is missing`,
        pt: `falta o item ${index + 1} da mesma lista`,
      });
    });
}

function readBase(cells: Cells, columns: Column[]): PlainSeries | undefined {
  const filled = columns.filter((column) => cells.text(column) !== '');
  const [dated, undated] = [filled.filter(({ dated }) => dated), filled.filter(({ dated }) => !dated)];
  if (dated.length > 0) {
    if (undated.length === 0) return { byStage: readEntries(cells, dated) };
    return cells.refuse(undated[0], {
      en: 'leave this empty where there is a value per stage',
      pt: 'deixe vazio quando há um valor por estágio',
    });
  }
  const entries = readEntries(cells, undated);
  // Eleven months would repeat as a year of eleven, and drift through the calendar.
  const blank = entries.length > 0 && columns.find((column) => column.monthly && cells.text(column) === '');
  if (blank) cells.refuse(blank, { en: 'this month has no value', pt: 'este mês está sem valor' });
  const plain = undated.find((column) => column.entry === undefined);
  if (!plain) return entries.length > 0 ? entries : undefined;
  if (entries.length === 0) return cells.number(plain);
  return cells.refuse(plain, {
    en: 'give one value or a value per season, not both',
    pt: 'informe um valor único ou um valor por período, e não os dois',
  });
}

/** The rate is in per cent. Without a column for its step, that stays as it was, or is `year`. */
function readGrowth(cells: Cells, columns: Column[], year: number, before?: Growth): Growth | undefined {
  const [rate, every] = (['rate', 'every'] as const).map((part) =>
    columns.find((column) => column.part === part),
  );
  const percent = rate ? cells.text(rate) !== '' && cells.number(rate) : before && 100 * before.rate;
  if (!percent) return undefined;
  return {
    rate: before && isSame(100 * before.rate, percent, 1e-12) ? before.rate : tidy(percent / 100),
    every: every && cells.text(every) !== '' ? cells.number(every) : (before?.every ?? year),
  };
}
type Growth = RuledSeries['growth'];

function readSpells(cells: Cells, columns: Column[]): RuledSeries['spells'] {
  const filled = columns.filter((column) => cells.text(column) !== '');
  const numbers = [...new Set(filled.map(({ entry }) => Number(entry)))].sort((a, b) => a - b);
  return numbers.map((entry) => {
    const own = filled.filter((column) => column.entry === entry);
    const read = (part: RulePart) => own.filter((column) => column.part === part).map(cells.number)[0];
    const [from, to, value] = [read('from'), read('to'), read('value')];
    if (from !== undefined && value !== undefined) return { from, ...(to !== undefined && { to }), value };
    return cells.refuse(own[0], {
      en: `spell ${entry} needs its first stage (“from”) and its “value”`,
      pt: `o intervalo ${entry} precisa do primeiro estágio (“from”) e do valor (“value”)`,
    });
  });
}

/** The base, the growth and the spells each stay as they were if the table has no column for them. */
export function readSeries(
  cells: Cells,
  columns: Column[],
  year: number,
  before?: Series,
): Series | undefined {
  const old = before === undefined ? undefined : asRuled(before);
  const ofParts = (...parts: (RulePart | undefined)[]) => columns.filter(({ part }) => parts.includes(part));
  const [ofBase, ofSpells] = [ofParts(undefined), ofParts('from', 'to', 'value')];
  const base = ofBase.length > 0 ? readBase(cells, ofBase) : old?.base;
  const growth = readGrowth(cells, ofParts('rate', 'every'), year, old?.growth);
  const spells = ofSpells.length > 0 ? readSpells(cells, ofSpells) : old?.spells;
  if (base !== undefined) return withParts(base, { growth, spells });
  const stray = columns.find((column) => cells.text(column) !== '' && (growth || spells?.length));
  return (
    stray &&
    cells.refuse(stray, {
      en: 'this rule has no value to act on',
      pt: 'esta regra não tem valor sobre o qual agir',
    })
  );
}
