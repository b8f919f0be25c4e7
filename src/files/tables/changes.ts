import { describeChange, FIELD_NAMES, listChanges, type Change } from '../../editing';
import { hasRules, isByStage, isDated, type Case, type Series } from '../../engine/case';
import { isSame, type Language } from '../../engine/basics';
import type { TableName } from '.';
import type { CsvValue } from '../csv';
import { factorColumns } from './factor-columns';
import { inflowRows } from './write-inflows';

/** Put into words only when it is shown, as an inflow table may hold a million changes. */
export type TableChange = (language: Language) => string;

const TERMS_IN_PORTUGUESE: Record<string, string> = {
  inflow: 'afluência',
  initial: 'inicial',
  mean: 'média',
  'additive noise': 'ruído aditivo',
  'multiplicative noise': 'ruído multiplicativo',
};
const WORDS = {
  en: {
    season: 'season',
    probability: 'probability',
    added: 'added',
    deleted: 'deleted',
    every: 'every',
    inStages: 'in stages',
    tier: 'Tier',
    upTo: 'up to',
  },
  pt: {
    season: 'período',
    probability: 'probabilidade',
    added: 'linha adicionada',
    deleted: 'linha excluída',
    every: 'a cada',
    inStages: 'nos estágios',
    tier: 'Faixa',
    upTo: 'até',
  },
};
/** The term, the season and the number tell a row of inflows from the others. */
const KEY_COLUMNS = 3;

function spell(value: CsvValue, language: Language): string {
  return typeof value === 'number' ? value.toLocaleString(language, { maximumSignificantDigits: 12 }) : '–';
}

/** The values of a series or of the deficit tiers, where the log of changes would only say "edited". */
function spellList(value: unknown, language: Language): unknown {
  if (hasRules(value)) {
    const { base, growth, spells = [] } = value;
    const words = WORDS[language];
    return [
      spellList(Array.isArray(base) || isByStage(base) ? base : [base], language),
      ...(growth ? [`${spell(100 * growth.rate, language)}% ${words.every} ${growth.every}`] : []),
      ...spells.map(
        ({ from, to = '', value }) => `${spell(value, language)} ${words.inStages} ${from}–${to}`,
      ),
    ].join(', ');
  }
  if (isByStage(value)) return `${spellList(value.byStage, language)}…`;
  if (!Array.isArray(value)) return value;
  return value
    .map((entry: Series | { cost: number; depth?: number }) => {
      if (Array.isArray(entry) || isDated(entry)) return `(${spellList(entry, language)})`;
      const { cost, depth } = typeof entry === 'number' ? { cost: entry, depth: undefined } : entry;
      return spell(cost, language) + (depth === undefined ? '' : ` (${spell(depth, language)})`);
    })
    .join('; ');
}

function itemChange(change: Change): TableChange {
  return (language) => {
    if (change.kind !== 'field') return describeChange(change)[language];
    const [before, after] = [change.before, change.after].map((value) => spellList(value, language));
    return describeChange({ ...change, before, after })[language];
  };
}

/** As in "Season 3, inflow 2". */
function nameRow([term, season, number]: CsvValue[], language: Language): string {
  const name = (language === 'pt' && TERMS_IN_PORTUGUESE[String(term)]) || term;
  const words = [season && `${WORDS[language].season} ${season}`, number ? `${name} ${number}` : name];
  return words
    .filter(Boolean)
    .join(', ')
    .replace(/^./, (letter) => letter.toUpperCase());
}

function inflowChanges(before: Case, after: Case): TableChange[] {
  const keyOf = (row: CsvValue[]) => row.slice(0, KEY_COLUMNS).join();
  const [[headings, ...earlier], [, ...later]] = [before, after].map((theCase) =>
    inflowRows(theCase, factorColumns(before, after)),
  );
  const unmatched = new Map(earlier.map((row) => [keyOf(row), row]));
  const whole =
    (row: CsvValue[], fate: 'added' | 'deleted'): TableChange =>
    (language) =>
      `${nameRow(row, language)}: ${WORDS[language][fate]}`;

  const changes = later.flatMap((row) => {
    const old = unmatched.get(keyOf(row));
    unmatched.delete(keyOf(row));
    if (!old) return whole(row, 'added');
    return [...row.keys()]
      .filter((column) => row[column] !== old[column])
      .map((column): TableChange => (language) => {
        const heading = column === KEY_COLUMNS ? WORDS[language].probability : headings[column];
        return `${nameRow(row, language)}, ${heading}: ${spell(old[column], language)} → ${spell(row[column], language)}`;
      });
  });
  return [...changes, ...[...unmatched.values()].map((row) => whole(row, 'deleted'))];
}

function blockChanges(before: Case, after: Case): TableChange[] {
  const [then, now] = [before, after].map(
    ({ horizon: { blocks = [] } }) => new Map(blocks.map(({ id, share }) => [id, share])),
  );
  return [...new Set([...now.keys(), ...then.keys()])]
    .filter((id) => !isSame(then.get(id), now.get(id)))
    .map((id): TableChange => (language) => {
      const shares = [then, now].map((shares) => spellList([shares.get(id) ?? 0], language));
      if (!then.has(id) || !now.has(id))
        return `${id}: ${WORDS[language][now.has(id) ? 'added' : 'deleted']}`;
      return `${id}, ${FIELD_NAMES.share[language]}: ${shares.join(' → ')}`;
    });
}

function tierChanges({ finalValue: then = [] }: Case, { finalValue: now = [] }: Case): TableChange[] {
  return [...Array(Math.max(then.length, now.length)).keys()]
    .filter((at) => !isSame(then[at], now[at]))
    .map((at): TableChange => (language) => {
      const { tier, upTo } = WORDS[language];
      const sides = [then[at], now[at]].map((one) =>
        one ? `${spell(one.value, language)} ${upTo} ${spell(one.upTo, language)}` : '–',
      );
      return `${tier} ${at + 1}: ${sides.join(' → ')}`;
    });
}

/** What importing a table did to a case, value by value: no change is summed up with others. */
export function tableChanges(before: Case, after: Case, name: TableName): TableChange[] {
  if (name === 'finalValue') return tierChanges(before, after);
  if (name === 'blocks') return blockChanges(before, after);
  return name === 'inflows' ? inflowChanges(before, after) : listChanges(before, after, name).map(itemChange);
}
