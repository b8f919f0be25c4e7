import { slackCost, type Dispatch } from '../model/dispatch';
import { withoutPenalty } from '../model/real-prices';
import type { System } from '../model/system';
import { MeritTally } from './merit-tally';

function createSums(system: System) {
  const { reportStages, reservoirs, thermalBuses, busCount, lineCount, source } = system;
  const [plants, hydros, farms] = [thermalBuses.length, reservoirs.length, source.renewables?.length ?? 0];
  const zeros = (count: number, stages = 1) => new Float64Array(count * stages);
  return {
    // By item, and then by reported stage. `generation` is the power above the plant's minimum.
    generation: zeros(plants, reportStages),
    storage: zeros(hydros, reportStages),
    turbined: zeros(hydros, reportStages),
    spilled: zeros(hydros, reportStages),
    // The rest are discounted. These three are likewise by stage, and valued at spot prices or water values.
    bills: zeros(busCount, reportStages),
    renewableRevenues: zeros(farms, reportStages),
    inflowValues: zeros(hydros, reportStages),
    /** The energy demanded, by bus. */
    demands: zeros(busCount),
    startingValues: zeros(hydros),
    thermalRevenues: zeros(plants),
    hydroRevenues: zeros(hydros),
    rents: zeros(lineCount),
    thermalWorths: zeros(plants),
    hydroWorths: zeros(hydros),
    renewableWorths: zeros(farms),
    lineWorths: zeros(lineCount),
    /** The deficit's cost, the last-resort slacks', and the unserved demand at spot prices. */
    shortfalls: zeros(3),
  };
}

/** Weighted sums over some paths. Sums over separate paths add up, entry by entry. */
export type OperationSums = ReturnType<typeof createSums>;

/** Adds up what each item of a case does and earns in the reported stages. */
export class OperationTally {
  private readonly sums: OperationSums;
  private readonly merits: Record<'firstStage' | 'flexible', MeritTally[]>[];
  private readonly discounts: number[];
  private readonly lineEnds: number[][];

  constructor(private readonly system: System) {
    this.sums = createSums(system);
    this.discounts = Array.from({ length: system.reportStages }, (_, stage) => system.discount ** stage);
    this.lineEnds = (system.source.lines ?? []).map(({ from, to }) =>
      [from, to].map((id) => system.busIndex(id)),
    );
    this.merits = this.discounts.map((_, stage) => ({
      firstStage: system.commitments(stage).map(({ plants }) => new MeritTally(plants)),
      flexible: system
        .blocks(stage)
        .flatMap(({ markets }) => markets.map(({ flexible }) => new MeritTally(flexible))),
    }));
  }

  add(stage: number, weight: number, dispatch: Dispatch): void {
    const { system, sums } = this;
    const present = weight * this.discounts[stage];
    this.addThermals(stage, weight, dispatch);
    for (let block = 0; block < system.blockCount; block++) this.addBlock(stage, block, present, dispatch);
    this.addHydros(stage, weight, dispatch);
    sums.shortfalls[0] += present * dispatch.deficitCost;
    sums.shortfalls[1] += present * slackCost(system, dispatch);
  }

  /** Call it once, after the last `add`. */
  finish(): OperationSums {
    const { system, sums } = this;
    this.merits.forEach(({ firstStage, flexible }, stage) => {
      const addPlants = (tally: MeritTally, block: number) => {
        for (const { thermal, output, revenue, worth } of tally.plants()) {
          sums.generation[thermal * system.reportStages + stage] +=
            system.blocks(stage)[block].share * output;
          sums.thermalRevenues[thermal] += this.discounts[stage] * revenue;
          sums.thermalWorths[thermal] += this.discounts[stage] * worth;
        }
      };
      system.commitments(stage).forEach(({ block }, group) => addPlants(firstStage[group], block));
      flexible.forEach((tally, at) => addPlants(tally, Math.floor(at / system.busCount)));
    });
    return sums;
  }

  private addThermals(stage: number, weight: number, dispatch: Dispatch): void {
    const { system } = this;
    const { busCount, hoursPerStage, realPrices } = system;
    const { blockPrices, marginalPrices, commitmentPrices } = dispatch;
    const { firstStage, flexible } = this.merits[stage];
    const blocks = system.blocks(stage);
    for (const { group, block, bus } of system.commitments(stage)) {
      const hours = hoursPerStage * blocks[block].share;
      const decidedAt = hours * withoutPenalty(realPrices, commitmentPrices[group]);
      firstStage[group].add(
        dispatch.firstStageLevels[group],
        weight,
        hours * blockPrices[block * busCount + bus],
        decidedAt,
      );
    }
    for (let at = 0; at < flexible.length; at++) {
      const hours = hoursPerStage * blocks[Math.floor(at / busCount)].share;
      const decidedAt = hours * withoutPenalty(realPrices, marginalPrices[at]);
      flexible[at].add(dispatch.flexibleLevels[at], weight, hours * blockPrices[at], decidedAt);
    }
  }

  private addBlock(stage: number, block: number, present: number, dispatch: Dispatch): void {
    const { system, sums, lineEnds } = this;
    const { busCount, blockCount, reportStages, reservoirs, realPrices } = system;
    const { blockPrices, blockDemands } = dispatch;
    const { share, markets } = system.blocks(stage)[block];
    const { renewableFactors } = dispatch.opening;
    const hours = present * share * system.hoursPerStage;
    const first = block * busCount;
    for (let bus = 0, at = first; bus < busCount; bus++, at++) {
      const paid = hours * blockPrices[at];
      sums.demands[bus] += hours * blockDemands[at];
      sums.bills[bus * reportStages + stage] += paid * blockDemands[at];
      sums.shortfalls[2] += paid * dispatch.blockUnserved[at];
      // The farms at a bus are curtailed alike.
      let offered = 0;
      for (const { renewable, available } of markets[bus].renewables)
        offered += available * renewableFactors[renewable];
      for (const { renewable, available, blockFactor } of markets[bus].renewables) {
        const factor = renewableFactors[renewable];
        const output = offered && (dispatch.blockRenewables[at] * available * factor) / offered;
        const saved = Math.max(0, withoutPenalty(realPrices, dispatch.marginalPrices[at]));
        sums.renewableRevenues[renewable * reportStages + stage] += paid * output;
        sums.renewableWorths[renewable] += hours * saved * blockFactor * factor;
      }
    }
    for (let hydro = 0; hydro < reservoirs.length; hydro++) {
      const { bus, productivity } = reservoirs[hydro];
      const output = productivity * dispatch.blockTurbined[hydro * blockCount + block];
      sums.hydroRevenues[hydro] += hours * blockPrices[first + bus] * output;
    }
    for (let line = 0, at = block * lineEnds.length; line < lineEnds.length; line++, at++) {
      const difference = blockPrices[first + lineEnds[line][1]] - blockPrices[first + lineEnds[line][0]];
      sums.rents[line] += hours * difference * dispatch.blockFlows[at];
      sums.lineWorths[line] += hours * withoutPenalty(realPrices, Math.abs(dispatch.congestion[at]));
    }
  }

  private addHydros(stage: number, weight: number, dispatch: Dispatch): void {
    const { sums } = this;
    const { reservoirs, reportStages, hoursPerStage, volumePerFlow, realPrices } = this.system;
    const present = weight * this.discounts[stage];
    for (let hydro = 0, at = stage; hydro < reservoirs.length; hydro++, at += reportStages) {
      const { productivity } = reservoirs[hydro];
      sums.storage[at] += weight * dispatch.storage[hydro];
      sums.turbined[at] += weight * dispatch.turbined[hydro];
      sums.spilled[at] += weight * dispatch.spilled[hydro];
      sums.inflowValues[at] += present * dispatch.waterValue[hydro] * volumePerFlow * dispatch.inflow[hydro];
      if (stage === 0) sums.startingValues[hydro] += weight * dispatch.waterValue[hydro];
      const saved = productivity && dispatch.turbineValue[hydro] / productivity / hoursPerStage;
      sums.hydroWorths[hydro] += present * hoursPerStage * withoutPenalty(realPrices, saved);
    }
  }
}
