import { idsWithFactor } from '../case/openings';
import { isRiskAverse } from '../case/risk';
import type { Case, Hydro, Risk, Series } from '../case/schema';
import { seriesAt, hasRoomToStore } from '../case/series';
import { isSmallTree } from '../case/tree-size';
import { InflowModel } from '../inflow/inflow-model';
import type { SolverNeeds } from '../lp/solvers';
import { groupCommitments, type Commitment, buildBlocks, type LoadBlock } from './markets';
import { buildNetwork, type Network, type StageLine } from './network';
import { hasWidePrices } from './price-spread';
import { energiesPerFlow, spillTarget } from '../case/rivers';
import { choosePenalties, chooseUnits, type Penalties, type Units } from './scales';
import { realPrices, type RealPrices } from './real-prices';

/** A target that a run-of-river plant can't reach costs something, and only a storage's variable can charge for it. */
const isState = (hydro: Hydro) =>
  hasRoomToStore(hydro) || (hydro.finalTarget?.storage ?? 0) > hydro.initialStorage;

const mayBeNegative = (inflows: Case['inflows'], id: string) =>
  inflows?.kind !== 'scenarios' ||
  inflows.seasons.some((season) => season.some(({ inflow }) => inflow[id] < 0));

export interface Reservoir {
  bus: number;
  /** The hydros that get its turbined water and its spill, or -1 where that leaves the system. */
  downstream: number;
  spillTo: number;
  initialStorage: number;
  /** Its storage's place in a state, or -1 if it has none. */
  coordinate: number;
  /** Whether it may have less water than it must hold. */
  mayRunDry: boolean;
  productivity: number;
  /** Per unit of flow over a stage. Without a `shortfallPrice`, a missing outflow is a last-resort slack. */
  spillPrice: number;
  shortfallPrice?: number;
  finalTarget?: { storage: number; cost: number };
}

/** A reservoir's limits in one stage. Those on storage bind at its end. */
export interface WaterLimits {
  minStorage: number;
  maxStorage: number;
  maxTurbine: number;
  minOutflow: number;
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
  readonly blockCount: number;
  /** The most notice that a plant needs. */
  readonly longestLead: number;
  /** The ids of the items that some opening has a factor for. */
  readonly uncertain: Record<'buses' | 'renewables', Set<string>>;
  /** The bus of each thermal plant. */
  readonly thermalBuses: number[];
  readonly reservoirs: Reservoir[];
  /** The hydros whose storage is part of the state, in its order. */
  readonly storing: number[];
  readonly lineCount: number;
  readonly inflows: InflowModel;
  readonly units: Units;
  readonly penalties: Penalties;
  readonly realPrices: RealPrices;
  /** Absent for the usual spread of prices. */
  readonly precision: SolverNeeds['precise'];
  private readonly energies: number[];
  private readonly blocksByStage: LoadBlock[][] = [];
  private readonly commitmentsByStage: Commitment[][] = [];
  private readonly limitsByStage: WaterLimits[][] = [];
  private readonly networksByStage: Network[] = [];
  private readonly networksByCapacities = new Map<string, Network>();
  private readonly busIndices: Map<string, number>;

  /**
   * A hydro with no room to store is no part of the state, unless `everyStorage` asks for the textbook's layout.
   * `anyInflow` is for inflows from outside the case, which may be negative.
   */
  constructor(
    readonly source: Case,
    { everyStorage = false, anyInflow = false } = {},
  ) {
    const { horizon, buses, hydros = [], lines = [], thermals } = source;
    this.stages = horizon.stages;
    this.reportStages = horizon.reportStages ?? horizon.stages;
    this.hoursPerStage = horizon.hoursPerStage ?? 1;
    this.volumePerFlow = horizon.volumePerFlow ?? 1;
    this.discount = 1 / (1 + (horizon.discountRate ?? 0));
    this.risk = isRiskAverse(source) ? source.risk : undefined;

    this.busIndices = new Map(buses.map(({ id }, bus) => [id, bus]));
    this.busCount = buses.length;
    this.blockCount = horizon.blocks?.length ?? 1;
    this.longestLead = thermals.reduce((most, { leadStages = 1 }) => Math.max(most, leadStages), 1);
    this.uncertain = {
      buses: idsWithFactor(source.inflows, 'demandFactor'),
      renewables: idsWithFactor(source.inflows, 'renewableFactor'),
    };
    this.thermalBuses = thermals.map(({ bus }) => this.busIndex(bus));
    this.lineCount = lines.length;
    this.storing = [...hydros.keys()].filter((hydro) => everyStorage || isState(hydros[hydro]));
    this.reservoirs = hydros.map((hydro, index) => ({
      bus: this.busIndex(hydro.bus),
      downstream: hydros.findIndex(({ id }) => id === hydro.downstream),
      spillTo: hydros.findIndex(({ id }) => id === spillTarget(hydro)),
      initialStorage: hydro.initialStorage,
      coordinate: this.storing.indexOf(index),
      mayRunDry: anyInflow || this.storing.includes(index) || mayBeNegative(source.inflows, hydro.id),
      productivity: hydro.productivity ?? 1,
      spillPrice: (hydro.spillCost ?? 0) * this.hoursPerStage,
      shortfallPrice: hydro.shortfallCost && hydro.shortfallCost * this.hoursPerStage,
      finalTarget: hydro.finalTarget,
    }));

    this.energies = energiesPerFlow(hydros);
    this.inflows = new InflowModel(source, this.energies);
    this.units = chooseUnits(source);
    this.penalties = choosePenalties(source);
    this.realPrices = realPrices(source);
    if (hasWidePrices(source)) this.precision = isSmallTree(source) ? 'always' : 'asFallback';
  }

  blocks(stage: number): LoadBlock[] {
    return (this.blocksByStage[stage] ??= buildBlocks(this, stage));
  }

  /** The first-stage plants that run in a stage, by load block, bus and lead time. Every stage has the same groups. */
  commitments(stage: number): Commitment[] {
    return (this.commitmentsByStage[stage] ??= groupCommitments(this.blocks(stage)));
  }

  /** Over the stage's load blocks and openings. */
  meanDemand(stage: number, bus: number): number {
    const certain = this.blocks(stage).reduce(
      (sum, { share, markets }) => sum + share * markets[bus].demand,
      0,
    );
    return certain * this.inflows.stages[stage].expected.demandFactors[bus];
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

  lines(stage: number): StageLine[] {
    return (this.source.lines ?? []).map((line) => ({
      from: this.busIndex(line.from),
      to: this.busIndex(line.to),
      capacity: this.valueAt(line.capacity, stage),
      reverseCapacity: this.valueAt(line.reverseCapacity ?? line.capacity, stage),
      reactance: line.reactance,
      cost: line.cost ?? 0,
    }));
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
    return this.energies[hydro];
  }

  /** What a unit of a hydro's storage would yield on its way down. */
  energyPerStorage(hydro: number): number {
    return (this.energyPerFlow(hydro) * this.hoursPerStage) / this.volumePerFlow;
  }

  /** What a state's storages would yield on their way down, as power over one stage. */
  storedEnergy(state: Float64Array): number {
    const { storing, energies } = this;
    let energy = 0;
    for (let at = 0; at < storing.length; at++) energy += energies[storing[at]] * state[at];
    return energy / this.volumePerFlow;
  }

  /** Whether more water in a reservoir can never cost more: whatever is unwanted can be spilled for nothing. */
  spillsFreely(hydro: number): boolean {
    if (hydro < 0) return true;
    const { spillPrice, spillTo } = this.reservoirs[hydro];
    return spillPrice === 0 && this.spillsFreely(spillTo);
  }

  /** Stages whose lines are alike share one network, since finding its loops is slow. */
  private findNetwork(stage: number): Network {
    const lines = this.lines(stage);
    const key = lines.flatMap(({ capacity, reverseCapacity }) => [capacity, reverseCapacity]).join();
    const network = this.networksByCapacities.get(key) ?? buildNetwork(lines);
    this.networksByCapacities.set(key, network);
    return network;
  }
}

/** The classroom writes the textbook's equations, in which hydro h's storage is coordinate h of the state. */
export const textbookSystem = (theCase: Case) => new System(theCase, { everyStorage: true });
