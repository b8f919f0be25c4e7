import type { Opening } from '../inflow/inflow-model';
import type { MeritOrder } from './merit-order';
import type { System } from './system';

/** What happened in one stage of one path. Powers, flows and prices are means over the load blocks' hours. */
export class Dispatch {
  /** In the stage's own money, last-resort slacks included. */
  cost = 0;
  deficitCost = 0;
  /** Whether there is any unserved load, surplus power, missing water or missing outflow. */
  usesSlack = false;
  /** For its wind and demand. */
  opening: Opening;

  // By bus, as power. `spotPrice` is per unit of energy.
  readonly demand: Float64Array;
  readonly firstStageThermal: Float64Array;
  readonly secondStageThermal: Float64Array;
  readonly hydro: Float64Array;
  readonly renewable: Float64Array;
  readonly curtailment: Float64Array;
  readonly deficit: Float64Array;
  readonly unservedLoad: Float64Array;
  readonly surplusPower: Float64Array;
  readonly spotPrice: Float64Array;

  // By load block, and then by bus. `flexibleLevels` are the total outputs of the flexible merit orders.
  readonly blockDemands: Float64Array;
  readonly blockPrices: Float64Array;
  readonly flexibleLevels: Float64Array;
  readonly blockRenewables: Float64Array;
  /** Deficit and unserved load, less any surplus. */
  readonly blockUnserved: Float64Array;
  /** The output of each of `System.commitments`, whether or not the policy fixed it beforehand. */
  readonly firstStageLevels: Float64Array;

  // By hydro. `storage` is at the end of the stage.
  readonly inflow: Float64Array;
  readonly turbined: Float64Array;
  readonly spilled: Float64Array;
  readonly storage: Float64Array;
  readonly missingWater: Float64Array;
  /** Flow short of the minimum outflow. Where that has no price, it is `missingOutflow` too. */
  readonly outflowShortfall: Float64Array;
  readonly missingOutflow: Float64Array;
  /** Storage short of the final target, in the last stage. */
  readonly finalShortfall: Float64Array;
  /** By hydro, and then by load block. */
  readonly blockTurbined: Float64Array;

  /** By line of the case; and by load block, and then by line. */
  readonly flows: Float64Array;
  readonly blockFlows: Float64Array;

  // The slopes of the cost. Unlike the spot prices, they count the last-resort penalties.
  /** Per unit of energy, as `blockPrices`. */
  readonly marginalPrices: Float64Array;
  /** Per unit of energy: the price at which each of `System.commitments` was decided. */
  readonly commitmentPrices: Float64Array;
  /** Per unit of energy, as `blockFlows`: what more capacity would save. Negative if it is the reverse one. */
  readonly congestion: Float64Array;
  /** By hydro, what one more unit would save: of water, of room in the turbines, and of outflow toward its minimum. */
  readonly waterValue: Float64Array;
  readonly turbineValue: Float64Array;
  readonly outflowValue: Float64Array;
  /** What keeping one more unit of water would save over using it. Only a limit on storage leaves it other than zero. */
  readonly keepingValue: Float64Array;

  /** The arrays share one buffer, so that one call clears them all. */
  private readonly numbers: Float64Array;

  constructor(system: System) {
    const { busCount, blockCount, lineCount } = system;
    const [hydros, groups] = [system.reservoirs.length, system.commitments(0).length];
    this.numbers = new Float64Array(
      (10 + 6 * blockCount) * busCount +
        2 * groups +
        (12 + blockCount) * hydros +
        (1 + 2 * blockCount) * lineCount,
    );
    this.opening = system.inflows.stages[0].expected;
    let used = 0;
    const take = (count: number) => this.numbers.subarray(used, (used += count));
    this.demand = take(busCount);
    this.firstStageThermal = take(busCount);
    this.secondStageThermal = take(busCount);
    this.hydro = take(busCount);
    this.renewable = take(busCount);
    this.curtailment = take(busCount);
    this.deficit = take(busCount);
    this.unservedLoad = take(busCount);
    this.surplusPower = take(busCount);
    this.spotPrice = take(busCount);
    this.blockDemands = take(blockCount * busCount);
    this.blockPrices = take(blockCount * busCount);
    this.flexibleLevels = take(blockCount * busCount);
    this.blockRenewables = take(blockCount * busCount);
    this.blockUnserved = take(blockCount * busCount);
    this.firstStageLevels = take(groups);
    this.inflow = take(hydros);
    this.turbined = take(hydros);
    this.spilled = take(hydros);
    this.storage = take(hydros);
    this.missingWater = take(hydros);
    this.outflowShortfall = take(hydros);
    this.missingOutflow = take(hydros);
    this.finalShortfall = take(hydros);
    this.blockTurbined = take(hydros * blockCount);
    this.flows = take(lineCount);
    this.blockFlows = take(blockCount * lineCount);
    this.marginalPrices = take(blockCount * busCount);
    this.commitmentPrices = take(groups);
    this.congestion = take(blockCount * lineCount);
    this.waterValue = take(hydros);
    this.turbineValue = take(hydros);
    this.outflowValue = take(hydros);
    this.keepingValue = take(hydros);
  }

  clear(): void {
    this.numbers.fill(0);
    this.cost = this.deficitCost = 0;
    this.usesSlack = false;
  }
}

/** Less than this share of a unit is the solver's rounding, not a slack in use. */
const ROUNDING = 1e-8;

export const beyondRounding = (amount: number, unit: number) => (amount > ROUNDING * unit ? amount : 0);

/** What the last-resort slacks of a dispatch cost at a system's penalties. */
export function slackCost({ penalties }: System, dispatch: Dispatch): number {
  if (!dispatch.usesSlack) return 0;
  const { unservedLoad, surplusPower, missingWater, missingOutflow } = dispatch;
  let cost = 0;
  for (let bus = 0; bus < unservedLoad.length; bus++)
    cost += penalties.power * (unservedLoad[bus] + surplusPower[bus]);
  for (let hydro = 0; hydro < missingWater.length; hydro++) {
    cost += penalties.missingWater[hydro] * missingWater[hydro];
    cost += penalties.missingOutflow[hydro] * missingOutflow[hydro];
  }
  return cost;
}

/** Each thermal plant's mean output, in the case's order. */
export function thermalOutputs(system: System, stage: number, dispatch: Dispatch): number[] {
  const outputs = system.thermalBuses.map(() => 0);
  const blocks = system.blocks(stage);
  const add = (order: MeritOrder, level: number, block: number) =>
    order.outputs(level).forEach((output, index) => {
      const { thermal } = order.offers[index];
      if (thermal >= 0) outputs[thermal] += blocks[block].share * output;
    });
  for (const { plants, group, block } of system.commitments(stage))
    add(plants, dispatch.firstStageLevels[group], block);
  blocks.forEach(({ markets }, block) =>
    markets.forEach(({ flexible }, bus) =>
      add(flexible, dispatch.flexibleLevels[block * markets.length + bus], block),
    ),
  );
  return outputs;
}
