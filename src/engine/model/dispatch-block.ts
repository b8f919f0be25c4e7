import type { Opening } from '../inflow/inflow-model';
import { linearCurve, weighCurve } from '../lp/cost-curve';
import type { LpInput, LpSolution } from '../lp/program';
import type { ProgramBuilder } from '../lp/program-builder';
import type { MeritOrder } from './merit-order';
import type { StateLayout } from './state';
import type { System } from './system';

export interface BlockOptions {
  stage: number;
  layout: StateLayout;
  /** `flexible` leaves the first-stage plants out: their output comes from elsewhere. */
  plants: 'all' | 'flexible';
  /** Multiplies the block's costs. */
  weight: number;
  /** Where the block's outgoing lags start among the LP's parameters. */
  parametersAt: number;
}

/** The rows and variables that operate the system for one stage under one inflow: (3-2) to (3-4). */
export class DispatchBlock {
  /** By bus. */
  readonly balanceRows: number[];
  readonly meritOrders: MeritOrder[];
  readonly supplies: number[];
  /** By corridor. */
  readonly flows: number[];
  /** By hydro. */
  readonly waterRows: number[];
  readonly storages: number[] = [];
  readonly turbined: number[] = [];
  readonly spilled: number[] = [];
  /** Missing water, for the hydros that have another downstream. */
  private readonly makeUps: number[] = [];

  constructor(
    builder: ProgramBuilder,
    private readonly system: System,
    readonly options: BlockOptions,
  ) {
    const { units, penalties } = system;
    const markets = system.markets(options.stage);
    this.balanceRows = markets.map(({ demand }) => builder.addRow(units.power, demand));
    this.meritOrders = markets.map((market) => market[options.plants]);
    this.supplies = this.meritOrders.map((order, bus) => {
      const supply = builder.addVariable(
        weighCurve(order.curve(penalties.power), options.weight),
        units.power,
      );
      builder.addTerm(this.balanceRows[bus], supply, 1);
      return supply;
    });
    this.flows = this.addNetwork(builder);
    this.waterRows = units.storage.map((unit) => builder.addRow(unit));
    system.reservoirs.forEach((_, hydro) => this.addReservoir(builder, hydro));
  }

  /** Sets the water available, and the lags that the inflow leaves to the cuts. */
  setWater(input: LpInput, state: Float64Array, inflow: Float64Array): void {
    const { system, waterRows, options } = this;
    for (let hydro = 0; hydro < waterRows.length; hydro++) {
      input.rightHandSides[waterRows[hydro]] = state[hydro] + system.volumePerFlow * inflow[hydro];
    }
    system.inflows.shiftLags(state, options.layout.lags.at, inflow, input.parameters, options.parametersAt);
  }

  /** Adds the objective's slopes in the incoming storages and lags. A lag acts through the inflow and the cuts. */
  addWaterSlopes({ rowDuals, parameterDuals }: LpSolution, opening: Opening, slopes: Float64Array): void {
    const { inflows, volumePerFlow } = this.system;
    const { stage, layout, parametersAt } = this.options;
    const { phi } = inflows.stages[stage];
    for (let hydro = 0; hydro < this.waterRows.length; hydro++) {
      const perStorage = rowDuals[this.waterRows[hydro]];
      slopes[hydro] += perStorage;
      const first = inflows.firstLag[hydro];
      const end = inflows.firstLag[hydro + 1];
      for (let lag = first; lag < end; lag++) {
        const perInflow = perStorage * volumePerFlow + parameterDuals[parametersAt + first];
        const asOlderLag = lag + 1 < end ? parameterDuals[parametersAt + lag + 1] : 0;
        slopes[layout.lags.at + lag] += perInflow * opening.factors[hydro] * phi[lag] + asOlderLag;
      }
    }
  }

  missingWater(values: Float64Array, hydro: number): number {
    const { reservoirs, volumePerFlow } = this.system;
    if (reservoirs[hydro].downstream >= 0) return values[this.makeUps[hydro]];
    return Math.max(0, -values[this.spilled[hydro]] * volumePerFlow);
  }

  private addNetwork(builder: ProgramBuilder): number[] {
    const { units } = this.system;
    const network = this.system.network(this.options.stage);
    const flows = network.corridors.map(({ from, to, lower, upper }) => {
      const flow = builder.addVariable(linearCurve(lower, upper), units.power);
      builder.addTerm(this.balanceRows[from], flow, -1);
      builder.addTerm(this.balanceRows[to], flow, 1);
      return flow;
    });
    for (const loop of network.loops) {
      const row = builder.addRow(units.power);
      for (const { corridor, coefficient } of loop) builder.addTerm(row, flows[corridor], coefficient);
    }
    return flows;
  }

  private addReservoir(builder: ProgramBuilder, hydro: number): void {
    const { reservoirs, units, penalties, volumePerFlow } = this.system;
    const { bus, downstream, productivity } = reservoirs[hydro];
    const { minStorage, maxStorage, maxTurbine } = this.system.limits(this.options.stage)[hydro];
    const penalty = penalties.missingWater[hydro] * this.options.weight;
    const storage = builder.addVariable(linearCurve(minStorage, maxStorage), units.storage[hydro]);
    const turbined = builder.addVariable(linearCurve(0, maxTurbine), units.flow[hydro]);
    // Where spill goes nowhere, missing water is just negative spill, and the LP is a variable smaller.
    const spillCurve =
      downstream < 0
        ? { edges: [-Infinity, 0, Infinity], slopes: [-penalty * volumePerFlow, 0], intercepts: [0, 0] }
        : linearCurve(0, Infinity);
    const spilled = builder.addVariable(spillCurve, units.flow[hydro]);
    if (downstream >= 0) {
      this.makeUps[hydro] = builder.addVariable(linearCurve(0, Infinity, penalty), units.storage[hydro]);
      builder.addTerm(this.waterRows[hydro], this.makeUps[hydro], -1);
    }
    builder.addTerm(this.balanceRows[bus], turbined, productivity);
    builder.addTerm(this.waterRows[hydro], storage, 1);
    for (const release of [turbined, spilled]) {
      builder.addTerm(this.waterRows[hydro], release, volumePerFlow);
      if (downstream >= 0) builder.addTerm(this.waterRows[downstream], release, -volumePerFlow);
    }
    this.storages.push(storage);
    this.turbined.push(turbined);
    this.spilled.push(spilled);
  }
}
