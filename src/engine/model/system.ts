import type { Case, Risk, Series } from '../case/schema';
import { seriesAt } from '../case/series';
import { isSmallTree } from '../case/tree-size';
import { InflowModel } from '../inflow/inflow-model';
import type { SolverNeeds } from '../lp/solvers';
import { MeritOrder, type Offer } from './merit-order';
import { buildNetwork, type Network } from './network';
import { hasWidePrices } from './price-spread';
import { choosePenalties, chooseUnits, type Penalties, type Units } from './scales';

export interface Reservoir {
  bus: number;
  /** A hydro's index, or -1 where the water leaves the system. */
  downstream: number;
  initialStorage: number;
  productivity: number;
}

/** A reservoir's limits in one stage. Those on storage bind at its end. */
export interface WaterLimits {
  minStorage: number;
  maxStorage: number;
  maxTurbine: number;
  minOutflow: number;
}

/** A bus in one stage. */
export interface Market {
  demand: number;
  /** Every plant and deficit tier. */
  all: MeritOrder;
  /** Those that wait for the inflow. */
  flexible: MeritOrder;
  firstStage: MeritOrder;
}

/** A case as the LPs need it: defaults filled in, ids turned into indices, series into stages (from 0). */
export class System {
  readonly stages: number;
  readonly reportStages: number;
  readonly hoursPerStage: number;
  readonly volumePerFlow: number;
  /** What next stage's money is worth in this one's. */
  readonly discount: number;
  /** Absent when the case is risk-neutral. */
  readonly risk?: Risk;
  readonly busCount: number;
  /** The bus of each thermal plant. */
  readonly thermalBuses: number[];
  readonly reservoirs: Reservoir[];
  readonly lineCount: number;
  readonly inflows: InflowModel;
  readonly units: Units;
  readonly penalties: Penalties;
  /** Absent for the usual spread of prices. */
  readonly precision: SolverNeeds['precise'];
  private readonly marketsByStage: Market[][] = [];
  private readonly limitsByStage: WaterLimits[][] = [];
  private readonly networksByStage: Network[] = [];
  private readonly networksByCapacities = new Map<string, Network>();
  private readonly busIndices: Map<string, number>;

  constructor(readonly source: Case) {
    const { horizon, buses, hydros = [], lines = [], thermals } = source;
    this.stages = horizon.stages;
    this.reportStages = horizon.reportStages ?? horizon.stages;
    this.hoursPerStage = horizon.hoursPerStage ?? 1;
    this.volumePerFlow = horizon.volumePerFlow ?? 1;
    this.discount = 1 / (1 + (horizon.discountRate ?? 0));
    this.risk = isRiskAverse(source) ? source.risk : undefined;

    this.busIndices = new Map(buses.map(({ id }, bus) => [id, bus]));
    this.busCount = buses.length;
    this.thermalBuses = thermals.map(({ bus }) => this.busIndex(bus));
    this.lineCount = lines.length;
    this.reservoirs = hydros.map((hydro) => ({
      bus: this.busIndex(hydro.bus),
      downstream: hydros.findIndex(({ id }) => id === hydro.downstream),
      initialStorage: hydro.initialStorage,
      productivity: hydro.productivity ?? 1,
    }));

    const energyPerFlow = this.reservoirs.map((_, hydro) => this.energyPerFlow(hydro));
    this.inflows = new InflowModel(source, energyPerFlow);
    this.units = chooseUnits(source, energyPerFlow);
    this.penalties = choosePenalties(source, energyPerFlow);
    if (hasWidePrices(source)) this.precision = isSmallTree(source) ? 'always' : 'asFallback';
  }

  /** One market for each bus. */
  markets(stage: number): Market[] {
    return (this.marketsByStage[stage] ??= this.buildMarkets(stage));
  }

  /** By hydro. */
  limits(stage: number): WaterLimits[] {
    return (this.limitsByStage[stage] ??= (this.source.hydros ?? []).map((hydro) => ({
      minStorage: this.valueAt(hydro.minStorage ?? 0, stage),
      maxStorage: this.valueAt(hydro.maxStorage, stage),
      maxTurbine: this.valueAt(hydro.maxTurbine, stage),
      minOutflow: this.valueAt(hydro.minOutflow ?? 0, stage),
    })));
  }

  network(stage: number): Network {
    return (this.networksByStage[stage] ??= this.findNetwork(stage));
  }

  valueAt(series: Series, stage: number): number {
    return seriesAt(series, this.source.horizon, stage);
  }

  busIndex(id: string): number {
    return this.busIndices.get(id) ?? -1;
  }

  /** The power that a unit of flow yields on its way down the cascade. */
  energyPerFlow(hydro: number): number {
    if (hydro < 0) return 0;
    const { productivity, downstream } = this.reservoirs[hydro];
    return productivity + this.energyPerFlow(downstream);
  }

  /** Stages whose lines are alike share one network, since finding its loops is slow. */
  private findNetwork(stage: number): Network {
    const lines = (this.source.lines ?? []).map((line) => ({
      from: this.busIndex(line.from),
      to: this.busIndex(line.to),
      capacity: this.valueAt(line.capacity, stage),
      reverseCapacity: this.valueAt(line.reverseCapacity ?? line.capacity, stage),
      reactance: line.reactance,
      cost: line.cost ?? 0,
    }));
    const key = lines.flatMap(({ capacity, reverseCapacity }) => [capacity, reverseCapacity]).join();
    const network = this.networksByCapacities.get(key) ?? buildNetwork(lines);
    this.networksByCapacities.set(key, network);
    return network;
  }

  private buildMarkets(stage: number): Market[] {
    const plants = this.source.buses.map((): Offer[] => []);
    this.source.thermals.forEach(({ cost, min = 0, max, firstStage }, thermal) => {
      plants[this.thermalBuses[thermal]].push({
        kind: firstStage ? 'firstStageThermal' : 'secondStageThermal',
        thermal,
        price: this.valueAt(cost, stage) * this.hoursPerStage,
        min: this.valueAt(min, stage),
        max: this.valueAt(max, stage),
      });
    });
    return this.source.buses.map(({ demand: series = 0, deficit = [] }, bus) => {
      const demand = this.valueAt(series, stage);
      const tiers = deficit.map(({ cost, depth = 1 }): Offer => {
        return {
          kind: 'deficit',
          thermal: -1,
          price: cost * this.hoursPerStage,
          min: 0,
          max: depth * demand,
        };
      });
      const offers = [...plants[bus], ...tiers];
      return {
        demand,
        all: new MeritOrder(offers),
        flexible: new MeritOrder(offers.filter(({ kind }) => kind !== 'firstStageThermal')),
        firstStage: new MeritOrder(offers.filter(({ kind }) => kind === 'firstStageThermal')),
      };
    });
  }
}

/** With no weight on the tail, or a tail that holds every outcome, the risk measure is the mean. */
export function isRiskAverse({ risk }: Case): boolean {
  return risk !== undefined && risk.lambda > 0 && risk.alpha < 1;
}
