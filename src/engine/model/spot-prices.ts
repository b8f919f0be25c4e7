import type { LpInput, LpSolution, LpSolver } from '../lp/program';
import type { Dispatch } from './dispatch';
import type { System } from './system';

/** The extra demand, as a share of the power unit, that tells which side of a kink a price is on. */
const NUDGE = 1e-6;

export interface SolvedBalance {
  solver: LpSolver;
  input: LpInput;
  solution: LpSolution;
  balanceRows: number[];
}

/**
 * Reads the duals of the balances, and may overwrite the solution. At a kink any price between the two
 * sides is a valid dual; `settleKinks` picks the cost of one more MWh, for a second solve. Whatever it
 * says, a slack's penalty is never shown as the price where no slack is in use.
 */
export function readSpotPrices(
  system: System,
  balance: SolvedBalance,
  dispatch: Dispatch,
  settleKinks: boolean,
) {
  const { balanceRows, solution } = balance;
  const { spotPrice } = dispatch;
  const penaltyLike = system.penalties.power / system.hoursPerStage / 2;
  let suspect = false;
  for (let bus = 0; bus < spotPrice.length; bus++) {
    spotPrice[bus] = solution.rowDuals[balanceRows[bus]] / system.hoursPerStage;
    suspect ||= Math.abs(spotPrice[bus]) > penaltyLike;
  }
  if (!suspect && !settleKinks) return;

  spotPrice.set(nudgedPrices(system, balance, NUDGE));
  const isReal = (price: number) => Math.abs(price) <= penaltyLike;
  if (dispatch.usesSlack || spotPrice.every(isReal)) return;
  const savings = nudgedPrices(system, balance, -NUDGE);
  spotPrice.set(spotPrice.map((price, bus) => [price, savings[bus]].find(isReal) ?? 0));
}

function nudgedPrices(
  system: System,
  { solver, input, balanceRows }: SolvedBalance,
  nudge: number,
): number[] {
  const rightHandSides = input.rightHandSides.slice();
  for (const row of balanceRows) rightHandSides[row] += nudge * system.units.power;
  const { rowDuals } = solver.solve({ rightHandSides, parameters: input.parameters });
  // Adding zero turns -0 into 0.
  return balanceRows.map((row) => rowDuals[row] / system.hoursPerStage + 0);
}
