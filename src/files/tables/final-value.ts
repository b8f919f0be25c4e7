import { InputError, joinMessages, quote, refuse, setAt, suggest } from '../../engine/basics';
import { findProblems, type Case, type ValueTier } from '../../engine/case';
import { numberReader } from '../cell-numbers';
import type { CsvValue } from '../csv';
import { atRow, checkHeadings, plainHeading, textAt } from '../grid';
import type { DecimalMark } from '../number';
import { refuseTwins } from './columns';
import { isRemarks, type HeadedGrid } from './headed-grid';

// The table of the final value has a row for each tier, and replaces them all.

export const TIER_HEADINGS = ['upTo', 'value'] as const;
const SPELLINGS = {
  upTo: /^((storedenergy)?upto|storedenergy|(energiaarmazenada)?ate|energiaarmazenada)$/,
  value: /^(value|valor)$/,
};

export function tierHeading(heading: string): keyof ValueTier | undefined {
  return TIER_HEADINGS.find((field) => SPELLINGS[field].test(plainHeading(heading)));
}

export function finalValueRows({ finalValue = [] }: Case): CsvValue[][] {
  return [[...TIER_HEADINGS], ...finalValue.map(({ upTo, value }) => [upTo, value])];
}

function findColumns({ header }: HeadedGrid): number[] {
  const headings = header.cells.map((_, at) => textAt(header, at));
  const stray = headings.find((heading) => heading && !tierHeading(heading) && !isRemarks(heading));
  if (stray) {
    const unknown = { en: `unknown column ${quote(stray)}`, pt: `coluna desconhecida ${quote(stray)}` };
    refuse(atRow(header.number, joinMessages([unknown, suggest(stray, [...TIER_HEADINGS])])));
  }
  return TIER_HEADINGS.map((field) => {
    const [first, second] = headings.filter((heading) => tierHeading(heading) === field);
    if (second) refuseTwins(header, first, second);
    if (first) return headings.indexOf(first);
    return refuse(
      atRow(header.number, { en: `there is no “${field}” column`, pt: `falta a coluna “${field}”` }),
    );
  });
}

export function importFinalValue(theCase: Case, table: HeadedGrid, decimal?: DecimalMark): Case {
  const { grid, header, rows } = table;
  const columns = findColumns(table);
  const read = numberReader(grid, { header, rows, columns }, decimal);
  const tiers = rows.map((row) => {
    checkHeadings(row, header);
    return { upTo: read(row, columns[0]), value: read(row, columns[1]) };
  });
  const imported = setAt(theCase, ['finalValue'], tiers);
  const problems = findProblems(imported).map(({ path: [, tier, field], message }) => ({
    path: [],
    message: atRow(rows[Number(tier)].number, message, textAt(header, columns[Number(field === 'value')])),
  }));
  if (problems.length > 0) throw new InputError(problems);
  return imported;
}
