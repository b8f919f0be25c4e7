import { clamp } from '../basics/numbers';
import type { Opening } from '../inflow/inflow-model';
import { kinkedCurve, linearCurve, weighCurve } from '../lp/cost-curve';
import type { ProgramBuilder } from '../lp/program-builder';
import type { Commitment, Market } from './markets';
import { beyondRounding, type Dispatch } from './dispatch';
import { noShares, type MeritOrder } from './merit-order';
import type { Network } from './network';
import type { System } from './system';

/** A supply below this share of a unit is rounding. It is booked at real prices, so this is finer than for a slack. */
const DUST = 1e-12;

export interface BalanceOptions {
  stage: number;
  /** Plants that need more notice than this are left out: their output comes from elsewhere. */
  freeLead: number;
  /** Multiplies the costs. */
  weight: number;
}

/** Power at a bus, up to a limit. Only right-hand sides change between solves, so a limit that moves takes a row. */
interface Source {
  bus: number;
  variable: number;
  /** -1 where the limit is the same in every opening. */
  row: number;
  limit: number;
}

const shares = noShares();

/** The rows and variables that meet each bus's demand in one load block: (3-2) and (3-4). */
export class PowerBalance {
  /** By bus. */
  readonly rows: number[];
  readonly share: number;
  /** One for each bus that has any. */
  readonly renewables: Source[] = [];
  private readonly markets: Market[];
  private readonly demands: Float64Array;
  private readonly meritOrders: MeritOrder[];
  private readonly supplies: number[];
  private readonly tiers: (Source & { price: number; depth: number })[] = [];
  private readonly network: Network;
  private readonly linesHaveCosts: boolean;
  /** By corridor. */
  private readonly flows: number[];
  /** By corridor: the rows that its flow enters. */
  private readonly flowTerms: { row: number; coefficient: number }[][];
  /** By bus: the first-stage plants that are in its merit order. */
  private readonly freeGroups: Commitment[][];

  constructor(
    builder: ProgramBuilder,
    private readonly system: System,
    private readonly block: number,
    { stage, freeLead, weight }: BalanceOptions,
  ) {
    const { units, penalties } = system;
    const { share, markets } = system.blocks(stage)[block];
    this.share = share;
    this.markets = markets;
    this.demands = Float64Array.from(markets, ({ demand }) => demand);
    this.rows = markets.map(({ demand }) => builder.addRow(units.power, demand));
    this.meritOrders = markets.map((market) => market.upToLead(freeLead));
    this.supplies = this.meritOrders.map((order, bus) => {
      const supply = builder.addVariable(
        weighCurve(order.curve(penalties.power * share), weight),
        units.power,
      );
      builder.addTerm(this.rows[bus], supply, 1);
      return supply;
    });
    this.network = system.network(stage);
    this.linesHaveCosts = this.network.corridors.some(({ cost }) => cost > 0);
    this.flowTerms = this.network.corridors.map(() => []);
    this.flows = this.addNetwork(builder, weight);
    markets.forEach((_, bus) => this.addSources(builder, bus, weight));
    this.freeGroups = markets.map(() => []);
    for (const group of system.commitments(stage))
      if (group.block === block && group.lead <= freeLead) this.freeGroups[group.bus].push(group);
  }

  /** Sets the demand that occurs, and the limits that follow the opening. */
  setLoad(rightHandSides: Float64Array, { demandFactors, renewableFactors }: Opening): void {
    const { markets, demands, rows, tiers, renewables } = this;
    for (let bus = 0; bus < rows.length; bus++)
      rightHandSides[rows[bus]] = demands[bus] = markets[bus].demand * demandFactors[bus];
    for (let index = 0; index < tiers.length; index++) {
      const tier = tiers[index];
      rightHandSides[tier.row] = tier.limit = tier.depth * demands[tier.bus];
    }
    for (let index = 0; index < renewables.length; index++) {
      const source = renewables[index];
      if (source.row < 0) continue;
      let limit = 0;
      for (const { renewable, available } of markets[source.bus].renewables)
        limit += available * renewableFactors[renewable];
      rightHandSides[source.row] = source.limit = limit;
    }
  }

  /** Adds the block's part to a dispatch, but for the hydros, the committed plants and the slacks' cost. */
  read(values: Float64Array, dispatch: Dispatch): void {
    const { share, tiers, renewables } = this;
    const unit = this.system.units.power;
    const first = this.block * this.rows.length;
    shares.cost = shares.deficitCost = 0;
    for (let bus = 0; bus < this.rows.length; bus++) this.readSupply(values, bus, dispatch);
    dispatch.cost += shares.cost;
    dispatch.deficitCost += shares.deficitCost;
    for (let index = 0; index < tiers.length; index++) {
      const { bus, variable, price } = tiers[index];
      const deficit = values[variable] > DUST * unit ? values[variable] : 0;
      dispatch.deficit[bus] += share * beyondRounding(deficit, unit);
      dispatch.blockUnserved[first + bus] += deficit;
      dispatch.cost += price * deficit;
      dispatch.deficitCost += price * deficit;
    }
    for (let index = 0; index < renewables.length; index++) {
      const { bus, variable, limit } = renewables[index];
      const curtailed = beyondRounding(clamp(limit - values[variable], 0, limit), unit);
      dispatch.renewable[bus] += share * (limit - curtailed);
      dispatch.blockRenewables[first + bus] = limit - curtailed;
      dispatch.curtailment[bus] += share * curtailed;
    }
    this.readFlows(values, dispatch);
  }

  /** Writes the block's marginal prices, and what more room on each line would save. */
  readDuals(rowDuals: Float64Array, { marginalPrices, congestion }: Dispatch): void {
    const { rows, block } = this;
    const { lines, corridors } = this.network;
    const hours = this.share * this.system.hoursPerStage;
    if (hours === 0) return;
    // Adding zero turns -0 into 0.
    for (let bus = 0; bus < rows.length; bus++)
      marginalPrices[block * rows.length + bus] = rowDuals[rows[bus]] / hours + 0;
    for (let line = 0; line < lines.length; line++) {
      const { corridor, share, ofLimits } = lines[line];
      let gain = 0;
      for (const { row, coefficient } of this.flowTerms[corridor])
        gain += (coefficient * rowDuals[row]) / hours;
      const saved = Math.max(0, Math.abs(gain) - corridors[corridor].cost) * ofLimits[gain > 0 ? 1 : 0];
      congestion[block * lines.length + line] = gain * share > 0 ? saved : -saved;
    }
  }

  readFirstStage(values: Float64Array, levels: Float64Array): void {
    for (let bus = 0; bus < this.rows.length; bus++) {
      const level = this.levelOf(values, bus);
      shares.firstStageThermal = 0;
      this.meritOrders[bus].addShares(level, shares);
      this.shareFirstStage(bus, level, levels);
    }
  }

  private readSupply(values: Float64Array, bus: number, dispatch: Dispatch): void {
    const { share } = this;
    const unit = this.system.units.power;
    const order = this.meritOrders[bus];
    const level = this.levelOf(values, bus);
    shares.firstStageThermal = shares.secondStageThermal = shares.deficit = 0;
    order.addShares(level, shares);
    const deficit = beyondRounding(shares.deficit, unit);
    const slack = beyondRounding(level - order.max, unit) - beyondRounding(order.min - level, unit);
    dispatch.demand[bus] += share * this.demands[bus];
    dispatch.firstStageThermal[bus] += share * shares.firstStageThermal;
    dispatch.secondStageThermal[bus] += share * shares.secondStageThermal;
    dispatch.deficit[bus] += share * deficit;
    if (share * slack !== 0) {
      (slack > 0 ? dispatch.unservedLoad : dispatch.surplusPower)[bus] += share * Math.abs(slack);
      dispatch.usesSlack = true;
    }

    const at = this.block * this.rows.length + bus;
    dispatch.blockDemands[at] = this.demands[bus];
    dispatch.blockUnserved[at] = deficit + slack;
    dispatch.flexibleLevels[at] = shares.secondStageThermal + deficit;
    if (this.freeGroups[bus].length > 0) this.shareFirstStage(bus, level, dispatch.firstStageLevels);
  }

  private levelOf(values: Float64Array, bus: number): number {
    const supply = values[this.supplies[bus]];
    return Math.abs(supply) > DUST * this.system.units.power ? supply : 0;
  }

  /** `shares` must hold those of `level`. */
  private shareFirstStage(bus: number, level: number, levels: Float64Array): void {
    const groups = this.freeGroups[bus];
    if (groups.length === 1) levels[groups[0].group] = shares.firstStageThermal;
    else
      for (const { group, lead } of groups) levels[group] = this.meritOrders[bus].outputWithLead(level, lead);
  }

  private readFlows(values: Float64Array, dispatch: Dispatch): void {
    const { flows, share } = this;
    const { lines, corridors } = this.network;
    for (let line = 0; line < lines.length; line++) {
      const flow = lines[line].share * values[flows[lines[line].corridor]];
      dispatch.blockFlows[this.block * lines.length + line] = flow;
      dispatch.flows[line] += share * flow;
    }
    if (!this.linesHaveCosts) return;
    const hours = share * this.system.hoursPerStage;
    for (let corridor = 0; corridor < corridors.length; corridor++)
      dispatch.cost += corridors[corridor].cost * hours * Math.abs(values[flows[corridor]]);
  }

  private addNetwork(builder: ProgramBuilder, weight: number): number[] {
    const { units, hoursPerStage } = this.system;
    const { corridors, loops } = this.network;
    const flows = corridors.map(({ lower, upper, cost }) => {
      const price = cost * hoursPerStage * this.share * weight;
      return builder.addVariable(kinkedCurve(lower, upper, 0, price, price), units.power);
    });
    const enter = (row: number, corridor: number, coefficient: number) => {
      builder.addTerm(row, flows[corridor], coefficient);
      this.flowTerms[corridor].push({ row, coefficient });
    };
    corridors.forEach(({ from, to }, corridor) => {
      enter(this.rows[from], corridor, -1);
      enter(this.rows[to], corridor, 1);
    });
    for (const loop of loops) {
      const row = builder.addRow(units.power);
      for (const { corridor, coefficient } of loop) enter(row, corridor, coefficient);
    }
    return flows;
  }

  private addSources(builder: ProgramBuilder, bus: number, weight: number): void {
    const { units, source, uncertain } = this.system;
    const add = (price: number, fixedLimit?: number): Source => {
      const variable = builder.addVariable(
        linearCurve(0, fixedLimit ?? Infinity, price * weight),
        units.power,
      );
      builder.addTerm(this.rows[bus], variable, 1);
      if (fixedLimit !== undefined) return { bus, variable, row: -1, limit: fixedLimit };
      const row = builder.addRow(units.power);
      builder.addTerm(row, variable, 1);
      builder.addTerm(row, builder.addVariable(linearCurve(0, Infinity), units.power), 1);
      return { bus, variable, row, limit: 0 };
    };
    const { uncertainTiers, renewables } = this.markets[bus];
    for (const tier of uncertainTiers) this.tiers.push({ ...add(tier.price), ...tier });
    if (renewables.length === 0) return;
    const varies = renewables.some(({ renewable }) =>
      uncertain.renewables.has((source.renewables ?? [])[renewable].id),
    );
    this.renewables.push(
      add(0, varies ? undefined : renewables.reduce((sum, { available }) => sum + available, 0)),
    );
  }
}
