import { clamp } from '../case/numbers';
import type { Commitment } from './commitments';
import type { Dispatch } from './dispatch';
import type { DispatchBlock } from './dispatch-block';
import type { Shares } from './merit-order';
import type { System } from './system';

/** Less than this share of a unit is the solver's rounding, not a slack in use. */
const ROUNDING = 1e-8;

/** The same for a supply, which is booked at real prices and so must be finer. */
const DUST = 1e-12;

const beyondRounding = (amount: number, unit: number) => (amount > ROUNDING * unit ? amount : 0);

/**
 * Reads the end storages and the spills. An LP that puts no value on water may spill it while there is
 * room. Keeping it is as cheap and never worse later, so this does, with no tie-breaking price.
 */
export function readWater(
  system: System,
  block: DispatchBlock,
  values: Float64Array,
  storage: Float64Array,
  spilled: Float64Array,
): void {
  const { reservoirs, volumePerFlow } = system;
  for (let hydro = 0; hydro < reservoirs.length; hydro++)
    spilled[hydro] = Math.max(0, values[block.spilled[hydro]]);
  for (let hydro = 0; hydro < reservoirs.length; hydro++) {
    const { minStorage, maxStorage } = system.limits(block.options.stage)[hydro];
    const solved = values[block.storages[hydro]];
    // Only water that is spilled all the way down the cascade is missed by no one.
    let kept = Math.max(0, maxStorage - solved) / volumePerFlow;
    for (let at = hydro; at >= 0; at = reservoirs[at].downstream) kept = Math.min(kept, spilled[at]);
    for (let at = hydro; at >= 0 && kept > 0; at = reservoirs[at].downstream) spilled[at] -= kept;
    storage[hydro] = clamp(solved + kept * volumePerFlow, minStorage, maxStorage);
  }
}

const shares: Shares = { firstStageThermal: 0, secondStageThermal: 0, deficit: 0, cost: 0 };

/** Reads all of a dispatch but its prices, and but the plants that were committed beforehand. */
export function readDispatch(
  system: System,
  block: DispatchBlock,
  values: Float64Array,
  dispatch: Dispatch,
): void {
  const { reservoirs, units, penalties } = system;
  const network = system.network(block.options.stage);
  shares.cost = 0;
  let slackCost = 0;
  for (let bus = 0; bus < system.busCount; bus++) {
    const order = block.meritOrders[bus];
    const supply = values[block.supplies[bus]];
    const level = Math.abs(supply) > DUST * units.power ? supply : 0;
    shares.firstStageThermal = shares.secondStageThermal = shares.deficit = 0;
    order.addShares(level, shares);
    dispatch.firstStageThermal[bus] = shares.firstStageThermal;
    dispatch.secondStageThermal[bus] = shares.secondStageThermal;
    dispatch.deficit[bus] = beyondRounding(shares.deficit, units.power);
    dispatch.unservedLoad[bus] = beyondRounding(level - order.max, units.power);
    dispatch.surplusPower[bus] = beyondRounding(order.min - level, units.power);
    dispatch.hydro[bus] = 0;
    slackCost += penalties.power * (dispatch.unservedLoad[bus] + dispatch.surplusPower[bus]);
  }
  readWater(system, block, values, dispatch.storage, dispatch.spilled);
  for (let hydro = 0; hydro < reservoirs.length; hydro++) {
    const { bus, productivity } = reservoirs[hydro];
    const { maxTurbine } = system.limits(block.options.stage)[hydro];
    dispatch.turbined[hydro] = clamp(values[block.turbined[hydro]], 0, maxTurbine);
    dispatch.hydro[bus] += productivity * dispatch.turbined[hydro];
    dispatch.missingWater[hydro] = beyondRounding(block.missingWater(values, hydro), units.storage[hydro]);
    slackCost += penalties.missingWater[hydro] * dispatch.missingWater[hydro];
  }
  for (let line = 0; line < network.lines.length; line++) {
    const { corridor, share } = network.lines[line];
    dispatch.flows[line] = share * values[block.flows[corridor]];
  }
  dispatch.cost = shares.cost + slackCost;
  dispatch.usesSlack = slackCost > 0;
}

/** Books committed plants in the stage in which they run. */
export function addCommitted(commitments: Commitment[], levels: Float64Array, dispatch: Dispatch): void {
  shares.cost = 0;
  for (let index = 0; index < commitments.length; index++) {
    const { bus, plants } = commitments[index];
    shares.firstStageThermal = 0;
    plants.addShares(levels[index], shares);
    dispatch.firstStageThermal[bus] += shares.firstStageThermal;
  }
  dispatch.cost += shares.cost;
}
