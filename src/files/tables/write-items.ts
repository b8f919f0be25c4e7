import { hasRules, isByStage, type Bus, type Case, type Series } from '../../engine/case';
import { tidy, valueAt } from '../../engine/basics';
import type { CsvValue } from '../csv';
import {
  columnsOf,
  isUncommon,
  LEAVES,
  pathOf,
  rowsOf,
  type ColumnName,
  type TableItem,
  type TableList,
} from './columns';

const TIER_FIELDS = { deficitCost: 'cost', deficitDepth: 'depth' } as const;

type Value = CsvValue | CsvValue[] | Series;

function valueOf(item: TableItem, name: ColumnName): Value {
  if ('spillTo' in item && name === 'spillTo' && item.spillTo === null) return LEAVES;
  if (name !== 'deficitCost' && name !== 'deficitDepth') return valueAt(item, pathOf(name)) as Value;
  return ((item as Bus).deficit ?? []).map((tier) => tier[TIER_FIELDS[name]]);
}

/** `demand growth %`, `demand growth every`, and `demand spell 1 from`, `to` and `value`, where any item has them. */
function ruleColumns(name: string, values: Value[]): CsvValue[][] {
  const rules = values.map((value) => (hasRules(value) ? value : undefined));
  const growths = rules.map((rule) => rule?.growth);
  const mostSpells = Math.max(0, ...rules.map((rule) => rule?.spells?.length ?? 0));
  const ofGrowth = [
    [`${name} growth %`, ...growths.map((growth) => growth && tidy(100 * growth.rate))],
    [`${name} growth every`, ...growths.map((growth) => growth?.every)],
  ];
  const ofSpell = (spell: number) =>
    (['from', 'to', 'value'] as const).map((part) => [
      `${name} spell ${spell + 1} ${part}`,
      ...rules.map((rule) => rule?.spells?.[spell]?.[part]),
    ]);
  return [...(growths.some(Boolean) ? ofGrowth : []), ...[...Array(mostSpells).keys()].flatMap(ofSpell)];
}

/** Lists spread over numbered columns: `demand 1`, `demand 2`… or `demand stage 1`… */
function columnsFor(name: string, values: Value[], leastNumbered = 0): CsvValue[][] {
  const bases = values.map((value) => (hasRules(value) ? value.base : value));
  const plain = bases.map((base) => (Array.isArray(base) || isByStage(base) ? undefined : base));
  const spread = (heading: string, lists: CsvValue[][], least: number) =>
    Array.from({ length: Math.max(least, ...lists.map(({ length }) => length)) }, (_, entry) => [
      `${heading} ${entry + 1}`,
      ...lists.map((entries) => entries[entry]),
    ]);
  const lists = bases.map((base) => (Array.isArray(base) ? base : []));
  const dated = bases.map((base) => (isByStage(base) ? base.byStage : []));
  const numbered = [...spread(name, lists, leastNumbered), ...spread(`${name} stage`, dated, 0)];
  const hasPlain = numbered.length === 0 || plain.some((value) => value !== undefined);
  return [...(hasPlain ? [[name, ...plain]] : []), ...numbered, ...ruleColumns(name, values)];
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
