import { produce } from 'immer';
import {
  itemsOf,
  stagesPerYear,
  withSpell,
  type Case,
  type Item,
  type ListName,
} from '../../../../engine/case';
import {
  putBack,
  seriesOf,
  setField,
  spellsIn,
  stagesOut,
  takeOut,
  withGrowth,
  type Field,
  type Spell,
} from '../../../../editing';

export interface DatedEdit {
  change: 'from' | 'until' | 'out' | 'growth' | 'value';
  spell: Spell;
  /** What `growth` and `value` change. */
  field: Field;
  /** The growth in per cent, or the value. */
  amount: number;
}

function editItem(
  item: Item,
  list: ListName,
  theCase: Case,
  { change, spell, field, amount }: DatedEdit,
  earlier?: Item,
): void {
  const { horizon } = theCase;
  const [first, last] = spell;
  // An empty reverse capacity follows the capacity.
  const series = seriesOf(item, field) ?? seriesOf(item, 'capacity') ?? 0;
  /** A new date replaces the one given before, which left the item out at this end of the horizon. */
  function reopen(stage: number) {
    const out = spellsIn(stagesOut(item, list, horizon)).find((ends) => ends.includes(stage));
    if (out) putBack(item, list, horizon, out, earlier);
  }
  switch (change) {
    case 'from':
      reopen(0);
      if (first > 0) takeOut(item, list, horizon, [0, first - 1]);
      return;
    case 'until':
      reopen(horizon.stages - 1);
      if (last < horizon.stages - 1) takeOut(item, list, horizon, [last + 1, horizon.stages - 1]);
      return;
    case 'out':
      return takeOut(item, list, horizon, spell);
    case 'growth':
      if (series)
        setField(item, field, withGrowth(series, horizon, amount / 100, stagesPerYear(theCase) ?? 1));
      return;
    case 'value':
      return setField(item, field, withSpell(series, horizon, first, last, amount));
  }
}

export function editOverTime(
  theCase: Case,
  list: ListName,
  ids: ReadonlySet<string>,
  edit: DatedEdit,
  earlier: Case,
): Case {
  const before = new Map(itemsOf(earlier, list).map((item) => [item.id, item]));
  return produce(theCase, (draft) => {
    for (const item of itemsOf(draft, list))
      if (ids.has(item.id)) editItem(item, list, theCase, edit, before.get(item.id));
  });
}
