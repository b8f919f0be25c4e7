import {
  CASE_LIMITS,
  isRainUncertain,
  itemsOf,
  nominalEnergies,
  seriesMax,
  type Case,
} from '../../../../engine/case';
import { refuse, setAt, tidy } from '../../../../engine/basics';
import {
  fieldTitle,
  storageFromShare,
  variationOf,
  withVariation,
  type Variation,
  type VaryingList,
} from '../../../../editing';
import type { CaseFormat } from '../../../kit/words';
import type { Column } from '../sheet/sheet';
import { text } from './text';

/** For an item that is told how to lean before it is told how much it varies. */
const FIRST_SPREAD = 0.2;
const LEANS = ['more', 'less', 'neither'] as const;

/** How much a renewable or a demand varies, and which way with the weather. */
export function variationColumns(list: VaryingList, shownCase: Case, { language }: CaseFormat): Column[] {
  const t = text[language];
  const hasWeather = isRainUncertain(shownCase);
  const variationIn = (theCase: Case, row: number) =>
    variationOf(theCase, list, itemsOf(theCase, list)[row].id);
  function vary(theCase: Case, row: number, part: Partial<Variation>): Case {
    const first: Variation = { spread: FIRST_SPREAD, whenDry: hasWeather ? 'more' : 'neither' };
    const variation = { ...(variationIn(theCase, row) ?? first), ...part };
    return withVariation(theCase, list, itemsOf(theCase, list)[row].id, variation);
  }
  const common = { optional: true, uncommon: list === 'buses' };

  const spread: Column = {
    ...common,
    key: 'spread',
    title: t.variesBy,
    unit: '± %',
    signs: /[±%]/g,
    kind: 'number',
    width: 5.5,
    fallback: 0,
    derived: {
      read: (theCase, row) => tidy(100 * (variationIn(theCase, row)?.spread ?? 0)) || undefined,
      write(theCase, row, value = 0) {
        const share = Number(value) / 100;
        if (share < 0 || share > 1) refuse({ en: text.en.spreadRange, pt: text.pt.spreadRange });
        return vary(theCase, row, { spread: share });
      },
    },
  };
  const lean: Column = {
    ...common,
    key: 'lean',
    title: t.whenDry,
    kind: 'choice',
    width: 7,
    options: LEANS.map((whenDry) => t.leans[whenDry]),
    placeholder: '–',
    derived: {
      read(theCase, row) {
        const variation = variationIn(theCase, row);
        return variation && t.leans[variation.whenDry];
      },
      write(theCase, row, value) {
        if (value === undefined) return vary(theCase, row, { spread: 0 });
        const whenDry = LEANS.find((one) => t.leans[one] === value);
        return whenDry
          ? vary(theCase, row, { whenDry })
          : refuse({ en: text.en.leanChoices, pt: text.pt.leanChoices });
      },
    },
  };
  return hasWeather ? [spread, lean] : [spread];
}

/** Lets a column of the hydros take "35%". */
export const takingShares = (key: string): Pick<Column, 'fromShare'> => ({
  fromShare: (share, theCase, row) =>
    storageFromShare(key, share, itemsOf(theCase, 'hydros')[row], theCase.horizon),
});

/** A spill may follow the turbines, go to another hydro, or leave the system, which the case writes as null. */
export function spillColumn(hydros: string[], { language }: CaseFormat): Column {
  const { leaves, asDownstream } = text[language];
  const out = hydros.includes(leaves) ? `(${leaves})` : leaves;
  return {
    key: 'spillTo',
    title: fieldTitle('spillTo', language),
    kind: 'choice',
    width: 8,
    options: [out, ...hydros],
    optional: true,
    uncommon: true,
    placeholder: asDownstream,
    derived: {
      read(theCase, row) {
        const { spillTo } = itemsOf(theCase, 'hydros')[row];
        return spillTo === null ? out : spillTo;
      },
      write: (theCase, row, value) =>
        setAt(theCase, ['hydros', row, 'spillTo'], value === out ? null : value),
    },
  };
}

/** A target that costs nothing does nothing. At twice the dearest plant's price, running it is the cheaper way. */
function firstTargetCost(theCase: Case, row: number): number {
  const { hoursPerStage = 1, volumePerFlow = 1 } = theCase.horizon;
  const dearest = Math.max(0, ...theCase.thermals.map(({ cost }) => seriesMax(cost))) || 1;
  const energy = (nominalEnergies(itemsOf(theCase, 'hydros'))[row] * hoursPerStage) / volumePerFlow;
  return Math.min(Number((2 * dearest * energy).toPrecision(2)), CASE_LIMITS.magnitude);
}

/** A target has both of its numbers, or neither. */
export function targetColumns({ units, language }: CaseFormat): Column[] {
  const t = text[language];
  const parts = [
    {
      part: 'storage',
      key: 'finalStorage',
      title: t.finalStorage,
      unit: units.storage,
      ...takingShares('finalStorage'),
    },
    { part: 'cost', key: 'finalCost', title: t.finalCost, unit: t.perShort(units.storage) },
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
        const before = targetIn(theCase, row) ?? { storage: 0, cost: firstTargetCost(theCase, row) };
        const target = { ...before, [part]: value };
        return setAt(theCase, ['hydros', row, 'finalTarget'], value === undefined ? undefined : target);
      },
    },
  }));
}
