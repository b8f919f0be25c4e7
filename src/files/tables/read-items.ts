import { InputError, isSame, orRefusal, quote, refuse, setAt, simplify, tidy } from '../../engine/basics';
import { setBase, setField, stagesInYear, storageFromShare, usualDeficit, type Field } from '../../editing';
import { baseOf, type Bus, type Case, type Hydro, type Series, type Thermal } from '../../engine/case';
import { AmbiguousInput, type ReadOptions } from '../ambiguity';
import { isPercentAt, numberReader } from '../cell-numbers';
import { atRow, checkHeadings, textAt, type Row } from '../grid';
import { parseYesNo } from '../yes-no';
import {
  columnsOf,
  LEAVES,
  pathOf,
  readHeader,
  rowsOf,
  type Column,
  type TableItem,
  type TableList,
} from './columns';
import { idFinder, type HeadedGrid } from './headed-grid';
import { readEntries, readSeries, type Cells } from './read-series';

const STORAGES = ['maxStorage', 'minStorage', 'initialStorage', 'finalStorage'];
/** What other fields lean on: a share of the storage on its limits, and must-run power on the plant's outages. */
const READ_FIRST = ['max', 'maxStorage'];
const LEAVING = new Set(
  [LEAVES, 'none', 'sea', 'null', 'out of the system', 'fora', 'mar', 'fora do sistema'].map(simplify),
);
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

/** A name that differs from an item's only in its capitals may be a slip, or another item. */
function askAboutLookalike(row: Row, name: string, id: string): never {
  const [read, known] = [quote(name), quote(id)];
  const question = {
    en: `the case has ${known}, and the table has ${read}. Are names that differ only in their capitals the same?`,
    pt: `o caso tem ${known}, e a tabela tem ${read}. Nomes que só diferem nas maiúsculas são o mesmo?`,
  };
  throw new AmbiguousInput(atRow(row.number, question), {
    option: 'lookalikes',
    choices: [
      { value: 'same', label: { en: `Yes, update ${known}`, pt: `Sim, atualizar ${known}` } },
      { value: 'new', label: { en: `No, add ${read}`, pt: `Não, acrescentar ${read}` } },
    ],
  });
}

function readSwitch(cells: Cells, column: Column): boolean {
  const answer = parseYesNo(cells.text(column));
  if (answer !== undefined) return answer;
  const text = quote(cells.text(column));
  return cells.refuse(column, { en: `${text} is neither yes nor no`, pt: `${text} não é sim nem não` });
}

/** A block with no column keeps its factor. An empty cell is 1, and so an item with only those has no list. */
function readFactors(
  cells: Cells,
  columns: Column[],
  theCase: Case,
  before: Series[] = [],
): Series[] | undefined {
  const blocks = theCase.horizon.blocks?.length ?? 1;
  const factors: (Series | undefined)[] = Array.from({ length: blocks }, (_, block) => {
    const own = columns.filter((column) => column.block === block + 1);
    return own.length > 0 ? readSeries(cells, own, stagesInYear(theCase) ?? 1, before[block]) : before[block];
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
  { decimal, lookalikes }: ReadOptions,
): TableItem[] {
  const { header, rows } = table;
  const columns = readHeader(list, header);
  const idColumn =
    columns.find(({ name }) => name === 'id') ??
    refuse(atRow(header.number, { en: 'there is no “id” column', pt: 'falta a coluna “id”' }));
  const numeric = columns
    .filter(({ kind }) => ['number', 'series', 'factors', 'tier'].includes(kind))
    .map(({ at }) => at);
  const takesShare = ({ name, part = 'value' }: Column) => STORAGES.includes(name) && part === 'value';
  const percents = columns
    .filter((column) => column.part === 'rate' || takesShare(column))
    .map(({ at }) => at);
  const readNumber = numberReader(table.grid, { header, rows, columns: numeric, percents }, decimal);
  const known = new Map(rowsOf(theCase, list).map((item) => [item.id, item]));
  const busId = idFinder(theCase.buses.map(({ id }) => id));
  const knownId = idFinder([...known.keys()], { anyCase: false });
  const named = new Set(rows.map((row) => knownId(textAt(row, idColumn.at))));
  // An item that has a row under its own name is no other row's.
  const alikeId = idFinder([...known.keys()].filter((id) => !named.has(id)));

  function idOf(row: Row): string {
    const name = knownId(textAt(row, idColumn.at));
    if (known.has(name) || alikeId(name) === name || lookalikes === 'new') return name;
    return lookalikes === 'same' ? alikeId(name) : askAboutLookalike(row, name, alikeId(name));
  }
  const ids = new Set([...known.keys(), ...rows.map(idOf)]);
  const hydroId = idFinder([...ids]);
  const fields = columnsOf(list)
    .map(([name, kind]) => ({ name, kind, own: columns.filter((column) => column.name === name) }))
    .filter(({ name, kind, own }) => own.length > 0 && name !== 'id' && kind !== 'tier')
    .sort((a, b) => Number(READ_FIRST.includes(b.name)) - Number(READ_FIRST.includes(a.name)));
  const tierColumns = columns.filter(({ kind }) => kind === 'tier');

  function readField(cells: Cells, { name, kind, own }: (typeof fields)[number], item: TableItem): unknown {
    if (kind === 'factors') return readFactors(cells, own, theCase, (item as Bus).blockFactors);
    if (kind === 'series') return readSeries(cells, own, stagesInYear(theCase) ?? 1, Reflect.get(item, name));
    const text = cells.text(own[0]);
    if (text === '') return undefined;
    if (kind === 'number') return cells.number(own[0]);
    if (kind === 'switch') return readSwitch(cells, own[0]);
    if (kind === 'bus') return busId(text);
    if (name === 'spillTo' && !ids.has(hydroId(text)) && LEAVING.has(simplify(text))) return null;
    return name === 'downstream' || name === 'spillTo' ? hydroId(text) : text;
  }

  /** `item` is what has been read of the row so far. */
  function cellsOf(row: Row, item: TableItem): Cells {
    const cells: Cells = {
      text: ({ at }) => textAt(row, at),
      refuse: ({ at }, cause) => refuse(atRow(row.number, cause, textAt(header, at))),
      number(column) {
        const value = readNumber(row, column.at);
        if (!takesShare(column) || !isPercentAt(row, column.at)) return value;
        if (!('maxStorage' in item))
          cells.refuse(column, {
            en: 'a share needs a maximum storage to be a share of',
            pt: 'uma fração precisa de um armazenamento máximo a que se referir',
          });
        const storage = orRefusal(() =>
          storageFromShare(column.name, tidy(value / 100), item as Hydro, theCase.horizon),
        );
        return storage instanceof InputError ? cells.refuse(column, storage.problems[0].message) : storage;
      },
    };
    return cells;
  }

  function readItem(row: Row): TableItem {
    checkHeadings(row, header);
    const id = idOf(row);
    if (!known.has(id)) refuseTotals(row, id);
    let item = { ...known.get(id), id } as TableItem;
    for (const field of fields) {
      const value = readField(cellsOf(row, item), field, item);
      const isBaseAlone = field.kind === 'series' && field.own.every(({ part }) => !part);
      if (isBaseAlone && value !== undefined) setBase(item, field.name as Field, baseOf(value as Series));
      else item = setAt(item, pathOf(field.name), value);
    }
    // A plant that the table makes flexible loses its notice, unless the table gives it one.
    if (!(item as Thermal).firstStage && !fields.some(({ name }) => name === 'leadStages'))
      setField(item, 'leadStages', undefined);
    if ('finalTarget' in item && isSame(item.finalTarget, {})) delete item.finalTarget;
    if (tierColumns.length > 0)
      setField(item, 'deficit', readTiers(cellsOf(row, item), tierColumns, (item as Bus).deficit));
    // A junction that the table gives no tier needs none.
    const { demand, deficit } = item as Bus;
    if (list === 'buses' && !known.has(id) && !deficit && (demand || tierColumns.length === 0))
      Object.assign(item, usualDeficit(theCase));
    return item;
  }
  return rows.map(readItem);
}
