import { isByStage, isDated, type Bus, type Case, type Series } from '../../engine/case';
import { valueAt } from '../../engine/basics';
import type { CsvValue } from '../csv';
import {
  columnsOf,
  isUncommon,
  pathOf,
  rowsOf,
  type ColumnName,
  type TableItem,
  type TableList,
} from './columns';

const TIER_FIELDS = { deficitCost: 'cost', deficitDepth: 'depth' } as const;

type Value = CsvValue | CsvValue[] | Series;

function valueOf(item: TableItem, name: ColumnName): Value {
  if (name !== 'deficitCost' && name !== 'deficitDepth') return valueAt(item, pathOf(name)) as Value;
  return ((item as Bus).deficit ?? []).map((tier) => tier[TIER_FIELDS[name]]);
}

/** Lists spread over numbered columns: `demand 1`, `demand 2`… or `demand stage 1`… */
function columnsFor(name: string, values: Value[], leastNumbered = 0): CsvValue[][] {
  const plain = values.map((value) => (Array.isArray(value) || isDated(value) ? undefined : value));
  const spread = (heading: string, lists: CsvValue[][], least: number) =>
    Array.from({ length: Math.max(least, ...lists.map(({ length }) => length)) }, (_, entry) => [
      `${heading} ${entry + 1}`,
      ...lists.map((entries) => entries[entry]),
    ]);
  const lists = values.map((value) => (Array.isArray(value) ? value : []));
  const dated = values.map((value) => (isByStage(value) ? value.byStage : []));
  const numbered = [...spread(name, lists, leastNumbered), ...spread(`${name} stage`, dated, 0)];
  return numbered.length === 0 || plain.some((value) => value !== undefined)
    ? [[name, ...plain], ...numbered]
    : numbered;
}

/** A heading row, then a row per item. */
export function itemRows(theCase: Case, list: TableList): CsvValue[][] {
  const items = rowsOf(theCase, list);
  const columns = columnsOf(list).flatMap(([name, kind]) => {
    const values = items.map((item) => valueOf(item, name));
    if (kind === 'factors') {
      const factors = values as Bus['blockFactors'][];
      const blocks = Math.max(theCase.horizon.blocks?.length ?? 0, ...factors.map((own) => own?.length ?? 0));
      return [...Array(blocks).keys()].flatMap((block) =>
        columnsFor(
          `block ${block + 1} factor`,
          factors.map((own) => own?.[block]),
        ),
      );
    }
    if (isUncommon(list, name) && values.every((value) => value === undefined)) return [];
    return columnsFor(name, values, kind === 'tier' ? 1 : 0);
  });
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}
