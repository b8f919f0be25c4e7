import { produce } from 'immer';
import { FIELD_NAMES, type Field } from '../../../../editing';
import { itemsOf, type Case, type ListName } from '../../../../engine/case';
import { type Column, readCell, type Sheet, writeCell } from '../sheet/sheet';

/** What rules are set on: some items, or a series that belongs to none. */
export interface RuleTarget {
  holders(theCase: Case): { id?: string }[];
  /** `row` is the holder's in its sheet. */
  edit(theCase: Case, recipe: (holder: { id?: string }, row: number) => void): Case;
}

/** A block's factors have a column for each item, under the item's name. */
export const fieldOf = ({ key }: Column) =>
  Object.hasOwn(FIELD_NAMES, key) ? (key as Field) : 'blockFactors';

export function itemsTarget(list: ListName, ids: ReadonlySet<string>): RuleTarget {
  return {
    holders: (theCase) => itemsOf(theCase, list).filter(({ id }) => ids.has(id)),
    edit: (theCase, recipe) =>
      produce(theCase, (draft) =>
        itemsOf(draft, list).forEach((item, row) => ids.has(item.id) && recipe(item, row)),
      ),
  };
}

export function cellTarget(sheet: Sheet, row: number, column: Column): RuleTarget {
  const field = fieldOf(column);
  const holderIn = (theCase: Case) => ({
    [field]: readCell(theCase, sheet, row, column) ?? column.fallback ?? 1,
  });
  return {
    holders: (theCase) => [holderIn(theCase)],
    edit(theCase, recipe) {
      const holder = holderIn(theCase);
      recipe(holder, row);
      return writeCell(theCase, sheet, row, column, holder[field]);
    },
  };
}
