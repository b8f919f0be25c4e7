import { isSame, quote, refuse, setAt, simplify, type Message } from '../../engine/basics';
import { setField } from '../../editing';
import type { Bus, Case, Series, Thermal } from '../../engine/case';
import { numberReader } from '../cell-numbers';
import { atRow, checkHeadings, textAt, type Row } from '../grid';
import type { DecimalMark } from '../number';
import { parseYesNo } from '../yes-no';
import {
  columnsOf,
  pathOf,
  readHeader,
  rowsOf,
  type Column,
  type TableItem,
  type TableList,
} from './columns';
import { idFinder, type HeadedGrid } from './headed-grid';

/** One row of a table, with the means to read it and to complain about it. */
interface Cells {
  text(column: Column): string;
  number(column: Column): number;
  refuse(column: Column, cause: Message): never;
}

const TOTALS = /^((sub|grand)?totals?|totalgeral|totais|sum|soma)$/;

/** A sum under a table of demands would otherwise pass for one more bus. */
function refuseTotals(row: Row, id: string): void {
  if (!TOTALS.test(simplify(id))) return;
  refuse(
    atRow(row.number, {
      en: `${quote(id)} looks like a row of totals. Delete the row, or give it another name`,
      pt: `${quote(id)} parece uma linha de totais. Exclua a linha, ou dê-lhe outro nome`,
    }),
  );
}

function readSwitch(cells: Cells, column: Column): boolean {
  const answer = parseYesNo(cells.text(column));
  if (answer !== undefined) return answer;
  const text = quote(cells.text(column));
  return cells.refuse(column, { en: `${text} is neither yes nor no`, pt: `${text} não é sim nem não` });
}

/** The numbers in the filled numbered columns, which must run from 1 without a gap. */
function readEntries(cells: Cells, columns: Column[]): number[] {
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

function readSeries(cells: Cells, columns: Column[]): Series | undefined {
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

/** A block with no column keeps its factor. An empty cell is 1, and so an item with only those has no list. */
function readFactors(
  cells: Cells,
  columns: Column[],
  blocks: number,
  before: Series[] = [],
): Series[] | undefined {
  const factors: (Series | undefined)[] = Array.from({ length: blocks }, (_, block) => {
    const own = columns.filter((column) => column.block === block + 1);
    return own.length > 0 ? readSeries(cells, own) : before[block];
  });
  const stray = columns.find((column) => Number(column.block) > blocks && cells.text(column) !== '');
  if (stray) {
    cells.refuse(stray, {
      en: `the case has no load block ${stray.block}. Add it first`,
      pt: `o caso não tem o patamar de carga ${stray.block}. Crie-o antes`,
    });
  }
  return factors.some((factor) => factor !== undefined) ? factors.map((factor) => factor ?? 1) : undefined;
}

function readTiers(cells: Cells, columns: Column[], before: Bus['deficit'] = []): Bus['deficit'] {
  const costColumns = columns.filter(({ name }) => name === 'deficitCost');
  const costs = costColumns.length > 0 ? readEntries(cells, costColumns) : before.map(({ cost }) => cost);
  const depths = before.map(({ depth }) => depth);
  for (const column of columns.filter(({ name }) => name === 'deficitDepth')) {
    const [tier, filled] = [Number(column.entry) - 1, cells.text(column) !== ''];
    if (tier < costs.length) depths[tier] = filled ? cells.number(column) : undefined;
    else if (filled) cells.refuse(column, { en: 'this tier has no cost', pt: 'este patamar não tem custo' });
  }
  const tiers = costs.map((cost, tier) =>
    depths[tier] === undefined ? { cost } : { cost, depth: depths[tier] },
  );
  return tiers.length > 0 ? tiers : undefined;
}

/**
 * The item that each row describes, not yet validated. One that the case already has keeps the fields for
 * which the table has no column.
 */
export function readItems(
  theCase: Case,
  list: TableList,
  table: HeadedGrid,
  decimal?: DecimalMark,
): TableItem[] {
  const { header, rows } = table;
  const columns = readHeader(list, header);
  const idColumn =
    columns.find(({ name }) => name === 'id') ??
    refuse(atRow(header.number, { en: 'there is no “id” column', pt: 'falta a coluna “id”' }));
  const numeric = columns
    .filter(({ kind }) => ['number', 'series', 'factors', 'tier'].includes(kind))
    .map(({ at }) => at);
  const readNumber = numberReader(table.grid, { header, rows, columns: numeric }, decimal);
  const known = new Map(rowsOf(theCase, list).map((item) => [item.id, item]));
  const [ownId, busId] = [
    idFinder([...known.keys()], { anyCase: false }),
    idFinder(theCase.buses.map(({ id }) => id)),
  ];
  const fields = columnsOf(list)
    .map(([name, kind]) => ({ name, kind, own: columns.filter((column) => column.name === name) }))
    .filter(({ name, kind, own }) => own.length > 0 && name !== 'id' && kind !== 'tier');
  const tierColumns = columns.filter(({ kind }) => kind === 'tier');

  function readField(cells: Cells, { name, kind, own }: (typeof fields)[number], item: TableItem): unknown {
    if (kind === 'factors')
      return readFactors(cells, own, theCase.horizon.blocks?.length ?? 1, (item as Bus).blockFactors);
    if (kind === 'series') return readSeries(cells, own);
    const text = cells.text(own[0]);
    if (text === '') return undefined;
    if (kind === 'number') return cells.number(own[0]);
    if (kind === 'switch') return readSwitch(cells, own[0]);
    if (kind === 'bus') return busId(text);
    return name === 'downstream' ? ownId(text) : text;
  }

  function readItem(row: Row): TableItem {
    checkHeadings(row, header);
    const cells: Cells = {
      text: ({ at }) => textAt(row, at),
      number: ({ at }) => readNumber(row, at),
      refuse: ({ at }, cause) => refuse(atRow(row.number, cause, textAt(header, at))),
    };
    const id = ownId(cells.text(idColumn));
    if (!known.has(id)) refuseTotals(row, id);
    let item = { ...known.get(id), id } as TableItem;
    for (const field of fields) item = setAt(item, pathOf(field.name), readField(cells, field, item));
    // A plant that the table makes flexible loses its notice, unless the table gives it one.
    if (!(item as Thermal).firstStage && !fields.some(({ name }) => name === 'leadStages'))
      setField(item, 'leadStages', undefined);
    if ('finalTarget' in item && isSame(item.finalTarget, {})) delete item.finalTarget;
    if (tierColumns.length > 0)
      setField(item, 'deficit', readTiers(cells, tierColumns, (item as Bus).deficit));
    return item;
  }
  return rows.map(readItem);
}
