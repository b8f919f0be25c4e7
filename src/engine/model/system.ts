import type { Case, Risk } from '../case/schema';
import { seasonOf, seriesAt } from '../case/series';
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
  minStorage: number;
  maxStorage: number;
  initialStorage: number;
  maxTurbine: number;
  productivity: number;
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
  readonly network: Network;
  readonly inflows: InflowModel;
  readonly units: Units;
  readonly penalties: Penalties;
  /** Absent for the usual spread of prices. */
  readonly precision: SolverNeeds['precise'];
  private readonly marketsByStage: Market[][] = [];

  constructor(readonly source: Case) {
    const { horizon, buses, hydros = [], lines = [], thermals } = source;
    this.stages = horizon.stages;
    this.reportStages = horizon.reportStages ?? horizon.stages;
    this.hoursPerStage = horizon.hoursPerStage ?? 1;
    this.volumePerFlow = horizon.volumePerFlow ?? 1;
    this.discount = 1 / (1 + (horizon.discountRate ?? 0));
    this.risk = isRiskAverse(source) ? source.risk : undefined;

    const busIndex = (id: string) => buses.findIndex((bus) => bus.id === id);
    this.busCount = buses.length;
    this.thermalBuses = thermals.map(({ bus }) => busIndex(bus));
    this.network = buildNetwork(lines, busIndex);
    this.reservoirs = hydros.map((hydro) => ({
      bus: busIndex(hydro.bus),
      downstream: hydros.findIndex(({ id }) => id === hydro.downstream),
      minStorage: hydro.minStorage ?? 0,
      maxStorage: hydro.maxStorage,
      initialStorage: hydro.initialStorage,
      maxTurbine: hydro.maxTurbine,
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
    return (this.marketsByStage[stage] ??= this.buildMarkets(seasonOf(this.source.horizon, stage)));
  }

  /** The power that a unit of flow yields on its way down the cascade. */
  energyPerFlow(hydro: number): number {
    if (hydro < 0) return 0;
    const { productivity, downstream } = this.reservoirs[hydro];
    return productivity + this.energyPerFlow(downstream);
  }

  private buildMarkets(season: number): Market[] {
    const plants = this.source.buses.map((): Offer[] => []);
    this.source.thermals.forEach(({ cost, min = 0, max, firstStage }, thermal) => {
      plants[this.thermalBuses[thermal]].push({
        kind: firstStage ? 'firstStageThermal' : 'secondStageThermal',
        thermal,
        price: seriesAt(cost, season) * this.hoursPerStage,
        min: seriesAt(min, season),
        max: seriesAt(max, season),
      });
    });
    return this.source.buses.map(({ demand: series = 0, deficit = [] }, bus) => {
      const demand = seriesAt(series, season);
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
