import { likelyCause } from '../model/price-spread';
import type { System } from '../model/system';
import { SolverError } from '../lp/program';

/** A bound and an exact cost that are closer than this share have met. */
const AGREEMENT = 1e-6;
/** Against a cost of zero, this share of the cost unit is rounding. */
const NEAR_ZERO = 1e-2;

/**
 * Throws unless a lower bound is at most the exact cost of a policy, and equal to it where `mustMeet`.
 * Theory promises both, so a failure means that the solves were not accurate.
 */
export function checkBound(system: System, bound: number, exactCost: number, mustMeet: boolean): void {
  const tolerance = AGREEMENT * (exactCost + NEAR_ZERO * system.units.cost);
  if (bound - exactCost <= tolerance && (!mustMeet || exactCost - bound <= tolerance)) return;
  const cause = likelyCause(system.source);
  throw new SolverError(`a lower bound of ${bound} beside an exact cost of ${exactCost}`, {
    en: `The case could not be solved accurately, so no result is shown. ${cause.en}`,
    pt: `Não foi possível resolver o caso com exatidão, então nenhum resultado é mostrado. ${cause.pt}`,
  });
}
