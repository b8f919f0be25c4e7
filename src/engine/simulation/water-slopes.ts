import { isSame } from '../basics/is-same';
import { energyInStore, shortOfFinalValue } from '../model/final-value';
import type { System } from '../model/system';
import type { Edit, StageTerms } from './slope-terms';

/** A storage within this share of a unit of its limit is at it. */
const AT_LIMIT = 1e-6;

/** The slopes of a stage in the numbers of its hydros, but for their inflows, and in what the last stage leaves. */
export function waterTerms(edit: Edit, stage: number): StageTerms[] {
  const { own, from, to } = edit;
  const finalTerms: StageTerms = (terms, { storage }) =>
    terms.add(finalCost(to, storage) - finalCost(from, storage));
  return [
    ...own.reservoirs.flatMap((_, hydro) => hydroTerms(edit, stage, hydro)),
    ...(stage === own.stages - 1 ? [finalTerms] : []),
  ];
}

function hydroTerms({ own, from, to }: Edit, stage: number, hydro: number): StageTerms[] {
  const [mine, old, now] = [own, from, to].map((system) => ({
    ...system.reservoirs[hydro],
    ...system.limits(stage)[hydro],
  }));
  if (isSame(old, now)) return [];
  const rounding = AT_LIMIT * own.units.storage[hydro];
  return [
    (terms, dispatch) => {
      const [keeping, storage] = [dispatch.keepingValue[hydro], dispatch.storage[hydro]];
      if (stage === 0 && mine.coordinate >= 0)
        terms.add(dispatch.waterValue[hydro] * (old.initialStorage - now.initialStorage));
      if (keeping > 0 && storage > mine.maxStorage - rounding)
        terms.add(keeping * (old.maxStorage - now.maxStorage));
      if (keeping < 0 && storage < mine.minStorage + rounding)
        terms.add(keeping * (old.minStorage - now.minStorage));
      terms.add(dispatch.turbineValue[hydro] * (old.maxTurbine - now.maxTurbine));
      // With nothing released, the dual may be any price above that of falling short.
      const shortfallPrice = mine.shortfallPrice ?? own.penalties.missingOutflow[hydro];
      terms.add(Math.min(dispatch.outflowValue[hydro], shortfallPrice) * (now.minOutflow - old.minOutflow));
      terms.add(dispatch.spilled[hydro] * (now.spillPrice - old.spillPrice));
      terms.add(dispatch.outflowShortfall[hydro] * ((now.shortfallPrice ?? 0) - (old.shortfallPrice ?? 0)));
      own.blocks(stage).forEach(({ share }, block) => {
        const flow = dispatch.blockTurbined[hydro * own.blockCount + block];
        const price = own.hoursPerStage * share * dispatch.marginalPrices[block * own.busCount + mine.bus];
        terms.add(price * flow * (old.productivity - now.productivity));
      });
    },
  ];
}

function finalCost(system: System, storages: Float64Array): number {
  return system.reservoirs.reduce(
    (cost, { finalTarget }, hydro) =>
      cost + (finalTarget ? finalTarget.cost * Math.max(0, finalTarget.storage - storages[hydro]) : 0),
    shortOfFinalValue(system.source.finalValue ?? [], energyInStore(system, storages)),
  );
}
