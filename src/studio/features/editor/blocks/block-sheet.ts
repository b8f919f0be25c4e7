import { fieldTitle, withShare, type VaryingList } from '../../../../editing';
import { isSame, setAt, valueAt, type Language } from '../../../../engine/basics';
import { itemsOf, type Series, type Case } from '../../../../engine/case';
import type { Column, Sheet } from '../sheet/sheet';
import { text } from './text';

type Owner = [list: VaryingList, index: number];

/** A row for each load block: its share, and a factor for each bus with demand and each renewable. */
export function blockSheet(current: Case, earlier: Case, language: Language): Sheet {
  const t = text[language];
  const blocks = current.horizon.blocks ?? [];
  const buses = current.buses.flatMap((bus, index): Owner[] =>
    bus.demand || bus.blockFactors ? [['buses', index]] : [],
  );
  const farms = itemsOf(current, 'renewables').map((_, index): Owner => ['renewables', index]);
  const idOf = ([list, index]: Owner) => itemsOf(current, list)[index].id;

  function factorColumn(key: string, title: string, owners: Owner[]): Column {
    const factorIn = (theCase: Case, row: number, owner: Owner) =>
      itemsOf(theCase, owner[0]).find(({ id }) => id === idOf(owner))?.blockFactors?.[row] ?? 1;
    const setFactor = (row: number, value: unknown) => (theCase: Case, owner: Owner) => {
      const factors = blocks.map((_, block) =>
        block === row ? (value ?? 1) : factorIn(theCase, block, owner),
      );
      return setAt(
        theCase,
        [...owner, 'blockFactors'],
        factors.every((factor) => factor === 1) ? undefined : factors,
      );
    };
    return {
      key,
      title,
      unit: owners[0][0] === 'buses' ? t.demandFactor : t.windFactor,
      kind: 'series',
      width: 6.25,
      optional: true,
      placeholder: t.mixed,
      derived: {
        read(theCase, row) {
          const [factor, ...others] = owners.map((owner) => factorIn(theCase, row, owner));
          return others.every((other) => isSame(other, factor)) ? factor : undefined;
        },
        write: (theCase, row, value) => owners.reduce(setFactor(row, value), theCase),
      },
    };
  }

  const pathOf = (row: number, { key }: Column) => ['horizon', 'blocks', row, key];
  return {
    key: 'blocks',
    label: t.title,
    columns: [
      { key: 'id', title: fieldTitle('id', language), kind: 'text', width: 5.5 },
      { key: 'share', title: t.share, unit: t.shareUnit, kind: 'series', width: 8 },
      ...(buses.length > 1 ? [factorColumn('all', t.allBuses, buses)] : []),
      ...[...buses, ...farms].map((owner) =>
        factorColumn(`${owner[0]} ${idOf(owner)}`, idOf(owner), [owner]),
      ),
    ],
    rowNames: blocks.map(({ id }) => id),
    pathOf,
    write(theCase, row, { key }, value) {
      // Shares by season are edited one block at a time, so they could never be made to add up by hand.
      const constant = [value, blocks[row].share].every((share) => typeof share === 'number');
      return key !== 'share' || constant ? undefined : withShare(theCase, row, value as Series);
    },
    earlier(row, column) {
      if (earlier.horizon.blocks?.length !== blocks.length) return undefined;
      return {
        value: column.derived ? column.derived.read(earlier, row) : valueAt(earlier, pathOf(row, column)),
      };
    },
  };
}
