import { isDated, itemsOf, type Bus, type Case, type Item, type Series } from '../../engine';
import type { CsvValue } from '../csv';
import { columnsOf, type ColumnName, type TableList } from './columns';

const TIER_FIELDS = { deficitCost: 'cost', deficitDepth: 'depth' } as const;

function valueOf(item: Item, name: ColumnName): CsvValue | CsvValue[] | Series {
  if (name !== 'deficitCost' && name !== 'deficitDepth') return Reflect.get(item, name);
  return ((item as Bus).deficit ?? []).map((tier) => tier[TIER_FIELDS[name]]);
}

/** A heading row, then a row per item. Lists spread over numbered columns: `demand 1`, `demand 2`… or `demand stage 1`… */
export function itemRows(theCase: Case, list: TableList): CsvValue[][] {
  const items = itemsOf(theCase, list);
  const columns = columnsOf(list).flatMap(([name, kind]) => {
    const values = items.map((item) => valueOf(item, name));
    const plain = values.map((value) => (Array.isArray(value) || isDated(value) ? undefined : value));
    const spread = (heading: string, lists: CsvValue[][], least: number) =>
      Array.from({ length: Math.max(least, ...lists.map(({ length }) => length)) }, (_, entry) => [
        `${heading} ${entry + 1}`,
        ...lists.map((entries) => entries[entry]),
      ]);
    const lists = values.map((value) => (Array.isArray(value) ? value : []));
    const dated = values.map((value) => (isDated(value) ? value.byStage : []));
    const numbered = [...spread(name, lists, kind === 'tier' ? 1 : 0), ...spread(`${name} stage`, dated, 0)];
    return numbered.length === 0 || plain.some((value) => value !== undefined)
      ? [[name, ...plain], ...numbered]
      : numbered;
  });
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}
