import type { Case } from '../../../../engine/case';
import { snap, sum } from '../solving/numbers';
import { nameIn } from '../solving/steps/sheet';
import type { TreeNode } from '../solving/tree-nodes';
import { hasQuantity, storesWater } from '../../../kit/analysis/quantities';
import { useCaseFormat, useText } from '../../../kit/words';
import { text as sharedText } from '../text';
import { labelOf } from '../wording';
import { text } from './text';

/** A number that every node has. */
export interface Measure {
  key: string;
  label: string;
  unit: string;
  /** Fixed this many stages ahead, under any policy but planning. */
  notice?: number;
  isPrice?: boolean;
  read(node: TreeNode): number;
}

/** The first is the slow plants' output, if there are any. */
export function useMeasures(theCase: Case): Measure[] {
  const t = { ...useText(sharedText), ...useText(text) };
  const { units } = useCaseFormat(theCase);
  const { thermals, hydros = [], renewables = [], buses } = theCase;
  const measure = (key: string, label: string, unit: string, read: Measure['read']): Measure => ({
    key,
    label,
    unit,
    read: (node) => snap(read(node)),
  });

  const plants = thermals.map(({ id, firstStage, leadStages = 1 }, plant) => ({
    ...measure(`thermal ${plant}`, id, units.power, (node) => node.thermals[plant]),
    notice: firstStage ? leadStages : 0,
  }));
  const slow = plants.filter(({ notice }) => notice > 0);
  const allSlow = measure('first stage', t.firstStage, units.power, (node) =>
    sum(slow.map(({ read }) => read(node))),
  );
  const hasDeficit = buses.some(({ deficit }) => deficit?.length);
  return [
    ...(slow.length > 1 ? [{ ...allSlow, notice: Math.min(...slow.map(({ notice }) => notice)) }] : []),
    ...slow,
    ...plants.filter(({ notice }) => notice === 0),
    ...hydros.map(({ id, productivity = 1 }, hydro) =>
      measure(
        `hydro ${hydro}`,
        hydros.length > 1 ? id : t.hydro,
        units.power,
        (node) => productivity * node.turbined[hydro],
      ),
    ),
    ...(renewables.length > 0
      ? [
          measure('renewable', t.renewable, units.power, (node) => sum(node.renewable)),
          measure('curtailed', t.curtailed, units.power, (node) => sum(node.curtailed)),
        ]
      : []),
    ...(hasDeficit ? [measure('deficit', t.deficit, units.power, (node) => sum(node.deficit))] : []),
    ...hydros.flatMap((one, hydro) =>
      storesWater(one)
        ? measure(
            `storage ${hydro}`,
            labelOf(t.storage, nameIn(hydros, hydro)),
            units.storage,
            (node) => node.storage[hydro],
          )
        : [],
    ),
    ...buses.flatMap(({ id }, bus) =>
      hasQuantity(theCase, id, 'spotPrice')
        ? {
            ...measure(
              `price ${bus}`,
              labelOf(t.price, nameIn(buses, bus)),
              units.price,
              (node) => node.spotPrice[bus],
            ),
            isPrice: true,
          }
        : [],
    ),
    measure('cost', t.cost, units.money, (node) => node.cost),
    measure('cost so far', t.costSoFar, units.money, (node) => node.costSoFar),
  ];
}
