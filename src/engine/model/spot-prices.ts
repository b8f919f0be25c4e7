import type { LpInput, LpSolution, LpSolver } from '../lp/program';
import type { Dispatch } from './dispatch';
import type { LoadBlock } from './markets';
import type { System } from './system';

/** The extra demand, as a share of the power unit, that tells which side of a kink a price is on. */
const NUDGE = 1e-6;

export interface SolvedBalance {
  solver: LpSolver;
  input: LpInput;
  solution: LpSolution;
  blocks: LoadBlock[];
  /** By load block, and then by bus. */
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
  const { blocks, solution } = balance;
  const { blockPrices, spotPrice } = dispatch;
  const penaltyLike = system.penalties.power / system.hoursPerStage / 2;
  toPrices(system, balance, solution.rowDuals, blockPrices);
  let suspect = false;
  for (let at = 0; at < blockPrices.length; at++) suspect ||= Math.abs(blockPrices[at]) > penaltyLike;
  if (suspect || settleKinks) settle(system, balance, dispatch, penaltyLike);

  const buses = spotPrice.length;
  for (let block = 0; block < blocks.length; block++) {
    for (let bus = 0; bus < buses; bus++)
      spotPrice[bus] += blocks[block].share * blockPrices[block * buses + bus];
  }
  // A block with no hours in this stage has no price of its own.
  for (let block = 0; block < blocks.length; block++)
    if (blocks[block].share === 0) blockPrices.set(spotPrice, block * buses);
}

function toPrices(
  { busCount, hoursPerStage }: System,
  { blocks, balanceRows }: SolvedBalance,
  rowDuals: Float64Array,
  prices: Float64Array,
): Float64Array {
  for (let block = 0, at = 0; block < blocks.length; block++) {
    const hours = hoursPerStage * blocks[block].share;
    // Adding zero turns -0 into 0.
    for (let bus = 0; bus < busCount; bus++, at++)
      prices[at] = hours > 0 ? rowDuals[balanceRows[at]] / hours + 0 : 0;
  }
  return prices;
}

function settle(
  system: System,
  balance: SolvedBalance,
  { blockPrices, usesSlack }: Dispatch,
  penaltyLike: number,
) {
  const { solver, input, balanceRows } = balance;
  function nudged(nudge: number): Float64Array {
    const rightHandSides = input.rightHandSides.slice();
    for (const row of balanceRows) rightHandSides[row] += nudge * system.units.power;
    const { rowDuals } = solver.solve({ rightHandSides, parameters: input.parameters });
    return toPrices(system, balance, rowDuals, new Float64Array(balanceRows.length));
  }

  blockPrices.set(nudged(NUDGE));
  const isReal = (price: number) => Math.abs(price) <= penaltyLike;
  if (usesSlack || blockPrices.every(isReal)) return;
  const savings = nudged(-NUDGE);
  blockPrices.set(blockPrices.map((price, at) => [price, savings[at]].find(isReal) ?? 0));
}
