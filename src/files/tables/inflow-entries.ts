import { CASE_LIMITS, itemsOf, noSuchHydro, type Case } from '../../engine/case';
import { joinMessages, quote, refuse, simplify, suggest, type Message } from '../../engine/basics';
import { numberReader } from '../cell-numbers';
import { atRow, checkHeadings, plainHeading, textAt, type Row } from '../grid';
import { monthNamed } from '../months';
import type { DecimalMark } from '../number';
import { refuseTwins } from './columns';
import { factorHeading, readFactorHeading, type FactorColumn } from './factor-columns';
import { idFinder, isRemarks, type HeadedGrid } from './headed-grid';

const HEADINGS = {
  term: /^(term|termo)$/,
  season: /^(season|stage|month|periodo|estacao|estagio|mes)$/,
  number: /^(number|opening|scenario|lag|numero|abertura|cenario|defasagem)$/,
  probability: /^(probability|probabilidade|prob)$/,
};
const TERMS = {
  inflow: /^(inflow|afluencia|vazao)$/,
  initial: /^(initial|inicial)$/,
  mean: /^(mean|media)$/,
  phi: /^(phi|fi)$/,
  'additive noise': /^(additivenoise|ruidoaditivo)$/,
  'multiplicative noise': /^(multiplicativenoise|ruidomultiplicativo)$/,
};
export type Term = keyof typeof TERMS;

export const isOpening = (term: Term) => term === 'inflow' || term.endsWith('noise');

/** One row of an inflow table. */
export interface InflowEntry {
  row: number;
  term: Term;
  /** From 1. */
  season: number;
  /** The opening or the lag, from 1. */
  number?: number;
  probability?: number;
  /** By hydro; undefined for an empty cell. */
  values: Map<string, number | undefined>;
  factors: Map<FactorColumn, number | undefined>;
}

function keyMatching<Key extends string>(patterns: Record<Key, RegExp>, word: string): Key | undefined {
  return (Object.keys(patterns) as Key[]).find((key) => patterns[key].test(word));
}

export function inflowHeading(heading: string): keyof typeof HEADINGS | undefined {
  return keyMatching(HEADINGS, plainHeading(heading));
}

function readHeader(header: Row, theCase: Case) {
  const hydros = itemsOf(theCase, 'hydros').map(({ id }) => id);
  const factorColumns = new Map<string, { column: FactorColumn; at: number }>();
  const own: Partial<Record<keyof typeof HEADINGS, number>> = {};
  const hydroColumns = new Map<string, number>();
  const hydroId = idFinder(hydros);
  for (const at of header.cells.keys()) {
    const heading = textAt(header, at);
    const [name, id] = [inflowHeading(heading), hydroId(heading)];
    // A hydro may be called "season": the first such column is ours, the second is the hydro's.
    const column = hydros.includes(id) ? undefined : readFactorHeading(theCase, header, heading);
    const twin =
      hydroColumns.get(id) ??
      (column && factorColumns.get(factorHeading(column))?.at) ??
      (name && !hydros.includes(id) ? own[name] : undefined);
    if (twin !== undefined) refuseTwins(header, textAt(header, twin), heading);
    else if (column) factorColumns.set(factorHeading(column), { column, at });
    else if (name && own[name] === undefined) own[name] = at;
    else if (hydros.includes(id)) hydroColumns.set(id, at);
    else if (heading !== '' && !isRemarks(heading))
      refuse(atRow(header.number, noSuchHydro(heading, [...hydros, ...Object.keys(HEADINGS)])));
  }
  const absent = hydros.find((id) => !hydroColumns.has(id));
  if (absent !== undefined) {
    const name = quote(absent);
    refuse(
      atRow(header.number, {
        en: `hydro ${name} has no column`,
        pt: `a hidrelétrica ${name} não tem coluna`,
      }),
    );
  }
  return { own, hydroColumns, factorColumns: [...factorColumns.values()] };
}

export function readInflowEntries(table: HeadedGrid, theCase: Case, decimal?: DecimalMark): InflowEntry[] {
  const { header, rows } = table;
  const { own, hydroColumns, factorColumns } = readHeader(header, theCase);
  const { term = -1, season = -1, number = -1, probability = -1 } = own;
  const columns = [probability, ...hydroColumns.values(), ...factorColumns.map(({ at }) => at)];
  const readNumber = numberReader(table.grid, { header, rows, columns }, decimal);

  return rows.map((row) => {
    checkHeadings(row, header);
    const refuseCell = (at: number, cause: Message) => refuse(atRow(row.number, cause, textAt(header, at)));
    const optional = (at: number) => (textAt(row, at) === '' ? undefined : readNumber(row, at));
    const position = (at: number) => {
      const value = optional(at);
      if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= CASE_LIMITS.stages))
        return value;
      return refuseCell(at, {
        en: 'count in whole numbers from 1',
        pt: 'conte em números inteiros a partir de 1',
      });
    };
    const word = textAt(row, term) || 'inflow';
    const unknown = { en: `unknown term ${quote(word)}`, pt: `termo desconhecido ${quote(word)}` };
    const kind =
      keyMatching(TERMS, simplify(word)) ??
      refuseCell(term, joinMessages([unknown, suggest(word, Object.keys(TERMS))]));
    const month = monthNamed(textAt(row, season));
    const seasonless = season < 0 || kind === 'initial';
    const factorAt = (at: number) => {
      const factor = optional(at);
      if (factor === undefined) return undefined;
      if (!isOpening(kind))
        refuseCell(at, { en: 'only an opening has a factor', pt: 'só uma abertura tem fator' });
      return factor >= 0
        ? factor
        : refuseCell(at, { en: 'must not be negative', pt: 'não pode ser negativo' });
    };
    return {
      row: row.number,
      term: kind,
      season: seasonless
        ? 1
        : month !== undefined
          ? month + 1
          : (position(season) ?? refuseCell(season, { en: 'the season is missing', pt: 'falta o período' })),
      number: position(number),
      probability: optional(probability),
      values: new Map([...hydroColumns].map(([id, at]) => [id, optional(at)])),
      factors: new Map(factorColumns.map(({ column, at }) => [column, factorAt(at)])),
    };
  });
}
