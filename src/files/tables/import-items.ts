import {
  hasFactors,
  addInflows,
  findProblems,
  itemsOf,
  renameFactors,
  renameInflows,
  type Case,
  type Item,
  type LoadBlock,
} from '../../engine/case';
import { InputError, type Problem } from '../../engine/basics';
import { replaceBlocks, setField, setItems } from '../../editing';
import { readHeader, rowsOf, type TableItem, type TableList } from './columns';
import type { ReadOptions } from '../ambiguity';
import { atRow, textAt, type Row } from '../grid';
import type { HeadedGrid } from './headed-grid';
import { readItems } from './read-items';

export interface ImportOptions extends ReadOptions {
  /** Both update items by id and add the new ones; `replace` also drops those that the table leaves out. */
  mode: 'merge' | 'replace';
}

function mergeItems(before: TableItem[], read: TableItem[]): TableItem[] {
  const added = new Set(read);
  const byId = new Map(read.toReversed().map((item) => [item.id, item]));
  const updated = before.map((item) => byId.get(item.id) ?? item);
  for (const item of updated) added.delete(item);
  return [...updated, ...added];
}

/** A new hydro starts with no inflow, and a dropped one takes its inflows along. */
function matchInflows(draft: Case, before: TableItem[]): void {
  const ids = new Set(itemsOf(draft, 'hydros').map(({ id }) => id));
  const kept = ids.size > 0 || hasFactors(draft.inflows) ? draft.inflows : undefined;
  setField(draft, 'inflows', kept && renameInflows(kept, (id) => (ids.has(id) ? id : undefined)));
  for (const { id } of before) ids.delete(id);
  for (const id of ids) addInflows(draft, id);
}

/** The case with the table's items in it. What makes it invalid is told by the row that it came from. */
export function importItems(
  theCase: Case,
  list: TableList,
  table: HeadedGrid,
  { mode, ...answers }: ImportOptions,
): Case {
  const before = rowsOf(theCase, list);
  const read = readItems(theCase, list, table, answers);
  const items = mode === 'merge' ? mergeItems(before, read) : read;
  const draft = list === 'blocks' ? replaceBlocks(theCase, items as LoadBlock[]) : { ...theCase };
  if (list !== 'blocks') {
    const ids = new Set(items.map(({ id }) => id));
    setItems(draft, list, items as Item[]);
    renameFactors(draft, list, (id) => (ids.has(id) ? id : undefined));
  }
  if (list === 'hydros') matchInflows(draft, before);

  const problems = findProblems(draft);
  if (problems.length === 0) return draft;
  const columns = readHeader(list, table.header);
  /** As the table spells it, where the field has one column. */
  const headingOf = (field?: string) => {
    const own = columns.filter(({ name }) => name === field);
    return own.length === 1 ? textAt(table.header, own[0].at) : field;
  };
  const inRow = (problem: Problem): Problem => {
    const [field, index, key, part] = problem.path.slice(list === 'blocks' ? 1 : 0);
    const column = key === 'finalTarget' ? (part === 'cost' ? 'finalCost' : 'finalStorage') : key;
    const row: Row | undefined = field === list ? table.rows[read.indexOf(items[Number(index)])] : undefined;
    return row
      ? { path: [], message: atRow(row.number, problem.message, headingOf(column?.toString())) }
      : problem;
  };
  throw new InputError(problems.map(inRow));
}
