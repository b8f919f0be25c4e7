import type { ValueTier } from '../case/schema';
import type { CostCurve } from '../lp/cost-curve';
import type { System } from './system';

/** What it costs to end with this much stored energy: each tier's value, on what that tier lacks. */
export function shortOfFinalValue(tiers: ValueTier[], energy: number): number {
  return tiers.reduce(
    (cost, { upTo, value }, tier) =>
      cost + value * Math.max(0, upTo - Math.max(energy, tiers[tier - 1]?.upTo ?? 0)),
    0,
  );
}

/** The same for an LP. */
export function finalValueCurve(tiers: ValueTier[]): CostCurve {
  const curve: CostCurve = { edges: [0], slopes: [], intercepts: [] };
  [...tiers, { upTo: Infinity, value: 0 }].forEach(({ upTo, value }, tier, all) => {
    if (all[tier + 1]?.value === value) return;
    const from = curve.edges[curve.slopes.length];
    curve.intercepts.push(shortOfFinalValue(tiers, from) + value * from);
    curve.slopes.push(0 - value);
    curve.edges.push(upTo);
  });
  return curve;
}

/** What the hydros' storages would yield on their way down. */
export function energyInStore(system: System, storages: ArrayLike<number>): number {
  return system.reservoirs.reduce(
    (sum, _, hydro) => sum + system.energyPerStorage(hydro) * storages[hydro],
    0,
  );
}
