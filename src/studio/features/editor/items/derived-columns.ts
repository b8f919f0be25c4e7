import {
  itemsOf,
  refuse,
  setAt,
  tidy,
  variationOf,
  withVariation,
  type Case,
  type VaryingList,
} from '../../../../engine';
import type { CaseFormat } from '../../../kit/words';
import type { Column } from '../sheet/sheet';
import { text } from './text';

/** For an item that is told how to lean before it is told how much it varies. */
const FIRST_SPREAD = 0.2;

/** How much a renewable or a demand varies, and which way with the weather. */
export function variationColumns(list: VaryingList, { hydros }: Case, { language }: CaseFormat): Column[] {
  const t = text[language];
  const spreadIn = (theCase: Case, row: number) => variationOf(theCase, list, itemsOf(theCase, list)[row].id);
  const vary = (theCase: Case, row: number, spread: number) =>
    withVariation(theCase, list, itemsOf(theCase, list)[row].id, spread);
  const common = { optional: true, uncommon: list === 'buses' };

  const spread: Column = {
    ...common,
    key: 'spread',
    title: t.variesBy,
    unit: '± %',
    kind: 'number',
    width: 5.5,
    fallback: 0,
    derived: {
      read: (theCase, row) => tidy(100 * Math.abs(spreadIn(theCase, row))) || undefined,
      write(theCase, row, value = 0) {
        const share = Number(value) / 100;
        if (share < 0 || share > 1) refuse({ en: text.en.spreadRange, pt: text.pt.spreadRange });
        return vary(theCase, row, spreadIn(theCase, row) < 0 ? -share : share);
      },
    },
  };
  const lean: Column = {
    ...common,
    key: 'lean',
    title: t.whenDry,
    kind: 'choice',
    width: 6,
    options: [t.more, t.less],
    placeholder: '–',
    derived: {
      read: (theCase, row) => [t.less, undefined, t.more][Math.sign(spreadIn(theCase, row)) + 1],
      write(theCase, row, value) {
        const sign = [t.less, undefined, t.more].findIndex((word) => word === value) - 1;
        if (sign < -1) refuse({ en: text.en.leanChoices, pt: text.pt.leanChoices });
        return vary(theCase, row, sign * (Math.abs(spreadIn(theCase, row)) || FIRST_SPREAD));
      },
    },
  };
  return hydros?.length ? [spread, lean] : [spread];
}

/** A target has both of its numbers, or neither. */
export function targetColumns({ units, language }: CaseFormat): Column[] {
  const t = text[language];
  const parts = [
    { part: 'storage', key: 'finalStorage', title: t.finalStorage, unit: units.storage },
    { part: 'cost', key: 'finalCost', title: t.finalCost, unit: t.perUnitShort },
  ] as const;
  const targetIn = (theCase: Case, row: number) => itemsOf(theCase, 'hydros')[row].finalTarget;
  return parts.map(({ part, ...heading }) => ({
    ...heading,
    kind: 'number',
    width: 7,
    optional: true,
    uncommon: true,
    placeholder: '–',
    derived: {
      read: (theCase, row) => targetIn(theCase, row)?.[part],
      write(theCase, row, value) {
        const target = { storage: 0, cost: 0, ...targetIn(theCase, row), [part]: value };
        return setAt(theCase, ['hydros', row, 'finalTarget'], value === undefined ? undefined : target);
      },
    },
  }));
}
