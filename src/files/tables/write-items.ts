import { itemsOf, type Bus, type Case, type Item, type ListName } from '../../engine';
import type { CsvValue } from '../csv';
import { columnsOf, type ColumnName } from './columns';

const TIER_FIELDS = { deficitCost: 'cost', deficitDepth: 'depth' } as const;

function valueOf(item: Item, name: ColumnName): CsvValue | CsvValue[] {
  if (name !== 'deficitCost' && name !== 'deficitDepth') return Reflect.get(item, name);
  return ((item as Bus).deficit ?? []).map((tier) => tier[TIER_FIELDS[name]]);
}

/** A heading row, then a row per item. Lists spread over numbered columns: `demand 1`, `demand 2`… */
export function itemRows(theCase: Case, list: ListName): CsvValue[][] {
  const items = itemsOf(theCase, list);
  const columns = columnsOf(list).flatMap(([name, kind]) => {
    const values = items.map((item) => valueOf(item, name));
    const plain = values.map((value) => (Array.isArray(value) ? undefined : value));
    const lists = values.map((value) => (Array.isArray(value) ? value : []));
    const width = Math.max(kind === 'tier' ? 1 : 0, ...lists.map(({ length }) => length));
    const numbered = Array.from({ length: width }, (_, entry) => [
      `${name} ${entry + 1}`,
      ...lists.map((entries) => entries[entry]),
    ]);
    return width === 0 || plain.some((value) => value !== undefined)
      ? [[name, ...plain], ...numbered]
      : numbered;
  });
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}
