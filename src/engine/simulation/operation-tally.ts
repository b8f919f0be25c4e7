import { slackCost, type Dispatch } from '../model/dispatch';
import type { MeritOrder } from '../model/merit-order';
import type { System } from '../model/system';

/** Weighted sums over some paths. Sums over separate paths add up, entry by entry. */
export interface OperationSums {
  /** By plant or hydro, and then by reported stage. `generation` is the power above the plant's minimum. */
  generation: Float64Array;
  storage: Float64Array;
  turbined: Float64Array;
  spilled: Float64Array;
  /** Demand valued at spot prices, by bus, discounted. */
  bills: Float64Array;
  /** The energy demanded, likewise. */
  demands: Float64Array;
  /** Discounted: the deficit's cost, then the last-resort slacks'. */
  shortfallCosts: Float64Array;
}

/** Above a merit order's minimum by less than this share is the solver's rounding. */
const DUST = 1e-11;

/** Notes only the offer at which each level of supply ends, since all the cheaper ones are then full. */
class LevelTally {
  /** The level at which each offer starts to rise. */
  private readonly starts: number[] = [];
  private readonly weights: number[];
  private readonly amounts: number[];

  /** `share` is the load block's, of the stage. */
  constructor(
    readonly order: MeritOrder,
    readonly share: number,
  ) {
    let level = order.min;
    for (const { min, max } of order.offers) {
      this.starts.push(level);
      level += max - min;
    }
    this.weights = this.starts.map(() => 0);
    this.amounts = this.starts.map(() => 0);
  }

  add(level: number, weight: number): void {
    const { starts } = this;
    const reach = level * (1 - DUST);
    if (reach <= this.order.min || starts.length === 0) return;
    let last = 0;
    for (let beyond = starts.length; beyond - last > 1;) {
      const middle = (last + beyond) >> 1;
      if (starts[middle] < reach) last = middle;
      else beyond = middle;
    }
    this.weights[last] += weight;
    this.amounts[last] += weight * (Math.min(level, this.order.max) - starts[last]);
  }

  /** Each offer's weighted output above its minimum. */
  outputs(): number[] {
    const outputs = [...this.amounts];
    let dearerWeight = 0;
    for (let index = outputs.length - 1; index >= 0; index--) {
      const { min, max } = this.order.offers[index];
      outputs[index] += dearerWeight * (max - min);
      dearerWeight += this.weights[index];
    }
    return outputs;
  }
}

/** Adds up what plants and reservoirs do in the reported stages, at a cost that hardly grows with the plants. */
export class OperationTally {
  private readonly sums: OperationSums;
  private readonly levels: Record<'firstStage' | 'flexible', LevelTally[]>[];
  private readonly discounts: number[];

  constructor(private readonly system: System) {
    const { reportStages, reservoirs, thermalBuses, busCount } = system;
    const byStage = (count: number) => new Float64Array(count * reportStages);
    this.sums = {
      generation: byStage(thermalBuses.length),
      storage: byStage(reservoirs.length),
      turbined: byStage(reservoirs.length),
      spilled: byStage(reservoirs.length),
      bills: new Float64Array(busCount),
      demands: new Float64Array(busCount),
      shortfallCosts: new Float64Array(2),
    };
    this.discounts = Array.from({ length: reportStages }, (_, stage) => system.discount ** stage);
    this.levels = this.discounts.map((_, stage) => {
      const blocks = system.blocks(stage);
      return {
        firstStage: system
          .commitments(stage)
          .map(({ plants, block }) => new LevelTally(plants, blocks[block].share)),
        flexible: blocks.flatMap(({ markets, share }) =>
          markets.map(({ flexible }) => new LevelTally(flexible, share)),
        ),
      };
    });
  }

  add(stage: number, weight: number, dispatch: Dispatch): void {
    const { system, sums } = this;
    const { firstStage, flexible } = this.levels[stage];
    const worth = weight * this.discounts[stage];
    for (let group = 0; group < firstStage.length; group++)
      firstStage[group].add(dispatch.firstStageLevels[group], weight);
    for (let at = 0; at < flexible.length; at++) {
      flexible[at].add(dispatch.flexibleLevels[at], weight);
      const energy = worth * dispatch.blockDemands[at] * flexible[at].share * system.hoursPerStage;
      sums.demands[at % system.busCount] += energy;
      sums.bills[at % system.busCount] += energy * dispatch.blockPrices[at];
    }
    for (let hydro = 0; hydro < dispatch.storage.length; hydro++) {
      const at = hydro * system.reportStages + stage;
      sums.storage[at] += weight * dispatch.storage[hydro];
      sums.turbined[at] += weight * dispatch.turbined[hydro];
      sums.spilled[at] += weight * dispatch.spilled[hydro];
    }
    sums.shortfallCosts[0] += worth * dispatch.deficitCost;
    sums.shortfallCosts[1] += worth * slackCost(system, dispatch);
  }

  /** Call it once, after the last `add`. */
  finish(): OperationSums {
    const { generation } = this.sums;
    this.levels.forEach(({ firstStage, flexible }, stage) => {
      for (const tally of [...firstStage, ...flexible]) {
        tally.outputs().forEach((output, index) => {
          const { thermal } = tally.order.offers[index];
          if (thermal >= 0) generation[thermal * this.system.reportStages + stage] += tally.share * output;
        });
      }
    });
    return this.sums;
  }
}
