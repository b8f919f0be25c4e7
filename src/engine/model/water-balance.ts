import { clamp } from '../basics/numbers';
import { kinkedCurve, linearCurve, weighCurve } from '../lp/cost-curve';
import type { Duals } from '../lp/program';
import type { ProgramBuilder } from '../lp/program-builder';
import { beyondRounding, type Dispatch } from './dispatch';
import { energyInStore, finalValueCurve, shortOfFinalValue } from './final-value';
import type { BalanceOptions, PowerBalance } from './power-balance';
import type { System, WaterLimits } from './system';

/** The rows and variables that move the water in one stage: (3-3), on the mean of the load blocks' turbined flows. */
export class WaterBalance {
  /** By hydro. */
  readonly rows: number[];
  /** The rows and the variables of the hydros that are part of the state. */
  readonly storageRows: number[];
  readonly storages: number[] = [];
  /** By hydro, and then by load block. -1 where there is no turbine. */
  private readonly turbined: number[] = [];
  private readonly spilled: number[] = [];
  /** Missing water; -1 where it is negative spill, or can't occur. */
  private readonly makeUps: number[] = [];
  /** -1 where there is no minimum outflow, or no final value. */
  private readonly outflowRows: number[] = [];
  private finalRow = -1;
  private readonly limits: WaterLimits[];
  private readonly spillsFreely: boolean[];
  private readonly isLast: boolean;
  /** The hydros whose spill, outflow or final storage may cost something. */
  private readonly priced: number[];
  private readonly scratch: Record<'storage' | 'spilled', Float64Array>;

  constructor(
    builder: ProgramBuilder,
    private readonly system: System,
    private readonly blocks: PowerBalance[],
    { stage, weight }: BalanceOptions,
  ) {
    this.limits = system.limits(stage);
    this.isLast = stage === system.stages - 1;
    this.spillsFreely = system.reservoirs.map((_, hydro) => system.spillsFreely(hydro));
    this.priced = system.reservoirs.flatMap(({ spillPrice, finalTarget }, hydro) =>
      spillPrice > 0 || finalTarget || this.limits[hydro].minOutflow > 0 ? hydro : [],
    );
    this.rows = system.units.storage.map((unit) => builder.addRow(unit));
    this.storageRows = system.storing.map((hydro) => this.rows[hydro]);
    this.scratch = {
      storage: new Float64Array(this.rows.length),
      spilled: new Float64Array(this.rows.length),
    };
    system.reservoirs.forEach((_, hydro) => this.addReservoir(builder, hydro, weight));
    if (this.isLast && system.source.finalValue?.length) this.addFinalValue(builder, weight);
  }

  /** Writes the storages of the state that the stage leaves. */
  readState(values: Float64Array, next: Float64Array): void {
    const { storing } = this.system;
    const { storage, spilled } = this.scratch;
    this.readStorages(values, storage, spilled);
    for (let at = 0; at < storing.length; at++) next[at] = storage[storing[at]];
  }

  /**
   * Reads the end storages and the spills. An LP that puts no value on water may spill it while there is
   * room. Where spill is free, keeping it is as cheap and never worse later, so this does, with no tie-breaking price.
   */
  private readStorages(values: Float64Array, storage: Float64Array, spilled: Float64Array): void {
    const { reservoirs, volumePerFlow } = this.system;
    const { limits } = this;
    if (this.blocks[0].renewables.length > 0) this.preferRenewables(values);
    for (let hydro = 0; hydro < reservoirs.length; hydro++)
      spilled[hydro] = Math.max(0, values[this.spilled[hydro]]);
    for (let hydro = 0; hydro < reservoirs.length; hydro++) {
      const { minStorage, maxStorage } = limits[hydro];
      const { coordinate } = reservoirs[hydro];
      const solved = coordinate < 0 ? maxStorage : values[this.storages[coordinate]];
      // Only water that is spilled all the way down the cascade, beyond any minimum outflow, is missed by no one.
      let kept = this.spillsFreely[hydro] ? Math.max(0, maxStorage - solved) / volumePerFlow : 0;
      for (let at = hydro; at >= 0 && kept > 0; at = reservoirs[at].spillTo) {
        const { minOutflow } = limits[at];
        const needed = minOutflow > 0 ? Math.max(0, minOutflow - this.meanTurbined(values, at)) : 0;
        kept = Math.min(kept, Math.max(0, spilled[at] - needed));
      }
      for (let at = hydro; at >= 0 && kept > 0; at = reservoirs[at].spillTo) spilled[at] -= kept;
      storage[hydro] = clamp(solved + kept * volumePerFlow, minStorage, maxStorage);
    }
  }

  /** Adds the hydros' part to a dispatch, but for the slacks' cost. */
  read(values: Float64Array, dispatch: Dispatch): void {
    const { reservoirs, units, volumePerFlow, blockCount } = this.system;
    this.readStorages(values, dispatch.storage, dispatch.spilled);
    for (let hydro = 0; hydro < reservoirs.length; hydro++) {
      const { bus, productivity } = reservoirs[hydro];
      dispatch.turbined[hydro] = this.meanTurbined(values, hydro);
      for (let at = hydro * blockCount; at < (hydro + 1) * blockCount; at++)
        if (this.turbined[at] >= 0)
          dispatch.blockTurbined[at] = clamp(values[this.turbined[at]], 0, this.limits[hydro].maxTurbine);
      dispatch.hydro[bus] += productivity * dispatch.turbined[hydro];
      const makeUp = this.makeUps[hydro];
      const missing = makeUp >= 0 ? values[makeUp] : -values[this.spilled[hydro]] * volumePerFlow;
      if (beyondRounding(missing, units.storage[hydro]) === 0) continue;
      dispatch.missingWater[hydro] = missing;
      dispatch.usesSlack = true;
    }
    for (const hydro of this.priced) this.readCosts(hydro, dispatch);
    const { finalValue } = this.system.source;
    if (this.isLast && finalValue)
      dispatch.cost += shortOfFinalValue(finalValue, energyInStore(this.system, dispatch.storage));
  }

  /** Writes what more water, and more room for it, would save. The dispatch must have its storages. */
  readDuals({ rowDuals, cutSlopes }: Duals, dispatch: Dispatch): void {
    const { system, rows } = this;
    const dualOf = (row: number) => (row < 0 ? 0 : rowDuals[row]);
    for (let hydro = 0; hydro < rows.length; hydro++) {
      const { bus, coordinate, downstream, productivity, finalTarget } = system.reservoirs[hydro];
      const value = (dispatch.waterValue[hydro] = -rowDuals[rows[hydro]]);
      const outflow = (dispatch.outflowValue[hydro] = dualOf(this.outflowRows[hydro]));
      const release =
        outflow - system.volumePerFlow * (value + (downstream < 0 ? 0 : rowDuals[rows[downstream]]));
      let turbine = 0;
      for (const { rows: balances, share } of this.blocks)
        turbine += Math.max(0, productivity * rowDuals[balances[bus]] + share * release);
      dispatch.turbineValue[hydro] = turbine;
      if (coordinate < 0) continue;
      const atEnd =
        (finalTarget && dispatch.finalShortfall[hydro] > 0 ? finalTarget.cost : 0) -
        system.energyPerStorage(hydro) * dualOf(this.finalRow);
      dispatch.keepingValue[hydro] = atEnd - cutSlopes[coordinate] - value;
    }
  }

  private readCosts(hydro: number, dispatch: Dispatch): void {
    const { reservoirs, units } = this.system;
    const { spillPrice, shortfallPrice, finalTarget } = reservoirs[hydro];
    dispatch.cost += spillPrice * dispatch.spilled[hydro];

    const lacking = this.limits[hydro].minOutflow - dispatch.turbined[hydro] - dispatch.spilled[hydro];
    const shortfall = beyondRounding(lacking, units.flow[hydro]);
    dispatch.outflowShortfall[hydro] = shortfall;
    if (shortfallPrice === undefined) dispatch.missingOutflow[hydro] = shortfall;
    else dispatch.cost += shortfallPrice * shortfall;
    dispatch.usesSlack ||= dispatch.missingOutflow[hydro] > 0;

    if (!this.isLast || !finalTarget) return;
    const missed = beyondRounding(finalTarget.storage - dispatch.storage[hydro], units.storage[hydro]);
    dispatch.finalShortfall[hydro] = missed;
    dispatch.cost += finalTarget.cost * missed;
  }

  private meanTurbined(values: Float64Array, hydro: number): number {
    const { blocks, turbined } = this;
    const { maxTurbine } = this.limits[hydro];
    let mean = 0;
    for (let block = 0; block < blocks.length && maxTurbine > 0; block++)
      mean += blocks[block].share * clamp(values[turbined[hydro * blocks.length + block]], 0, maxTurbine);
    return mean;
  }

  /** Water of no value ties with wind. At each bus this lets the wind run, and moves the water to the spillway. */
  private preferRenewables(values: Float64Array): void {
    const { blocks, turbined, spilled } = this;
    const { reservoirs } = this.system;
    for (let block = 0; block < blocks.length; block++) {
      for (const { bus, variable, limit } of blocks[block].renewables) {
        for (let hydro = 0; hydro < reservoirs.length && values[variable] < limit; hydro++) {
          const { productivity, spillPrice, spillTo, downstream } = reservoirs[hydro];
          const flow = turbined[hydro * blocks.length + block];
          if (reservoirs[hydro].bus !== bus || flow < 0 || productivity === 0) continue;
          if (spillPrice > 0 || spillTo !== downstream) continue;
          const moved = clamp(values[flow], 0, (limit - values[variable]) / productivity);
          values[variable] += productivity * moved;
          values[flow] -= moved;
          values[spilled[hydro]] += blocks[block].share * moved;
        }
      }
    }
  }

  private addReservoir(builder: ProgramBuilder, hydro: number, weight: number): void {
    const { reservoirs, units, penalties, volumePerFlow } = this.system;
    const { bus, coordinate, downstream, spillTo, productivity, spillPrice, shortfallPrice, finalTarget } =
      reservoirs[hydro];
    const { minStorage, maxStorage, maxTurbine, minOutflow } = this.limits[hydro];
    const [row, flowUnit, storageUnit] = [this.rows[hydro], units.flow[hydro], units.storage[hydro]];
    const penalty = penalties.missingWater[hydro] * weight;
    const target = (this.isLast ? finalTarget : undefined) ?? { storage: 0, cost: 0 };

    const storageCurve = kinkedCurve(minStorage, maxStorage, target.storage, target.cost * weight, 0);
    if (coordinate >= 0) this.storages.push(builder.addVariable(storageCurve, storageUnit));
    const turbined = (maxTurbine > 0 ? this.blocks : []).map(({ rows, share }) => {
      const variable = builder.addVariable(linearCurve(0, maxTurbine), flowUnit);
      builder.addTerm(rows[bus], variable, productivity);
      return { variable, share, to: downstream };
    });
    // Where spill reaches and meets nothing, missing water is just negative spill, and the LP is a variable smaller.
    const spillMatters = spillTo >= 0 || minOutflow > 0;
    const needsMakeUp = spillMatters && reservoirs[hydro].mayRunDry;
    const leastSpill = spillMatters ? 0 : -Infinity;
    const spillCurve = kinkedCurve(leastSpill, Infinity, 0, penalty * volumePerFlow, spillPrice * weight);
    const spilled = builder.addVariable(spillCurve, flowUnit);
    const makeUp = needsMakeUp ? builder.addVariable(linearCurve(0, Infinity, penalty), storageUnit) : -1;
    if (needsMakeUp) builder.addTerm(row, makeUp, -1);

    const releases = [...turbined, { variable: spilled, share: 1, to: spillTo }];
    if (coordinate >= 0) builder.addTerm(row, this.storages[coordinate], 1);
    for (const { variable, share, to } of releases) {
      builder.addTerm(row, variable, share * volumePerFlow);
      if (to >= 0) builder.addTerm(this.rows[to], variable, -share * volumePerFlow);
    }
    const outflowRow = minOutflow > 0 ? builder.addRow(flowUnit) : -1;
    this.outflowRows.push(outflowRow);
    if (minOutflow > 0) {
      const price = (shortfallPrice ?? penalties.missingOutflow[hydro]) * weight;
      builder.addTerm(
        outflowRow,
        builder.addVariable(kinkedCurve(0, Infinity, minOutflow, price, 0), flowUnit),
        -1,
      );
      for (const { variable, share } of releases) builder.addTerm(outflowRow, variable, share);
    }
    this.turbined.push(...this.blocks.map((_, block) => turbined.at(block)?.variable ?? -1));
    this.spilled.push(spilled);
    this.makeUps.push(makeUp);
  }

  private addFinalValue(builder: ProgramBuilder, weight: number): void {
    const { system } = this;
    const unit = 2 ** Math.round(Math.log2(system.units.power * system.hoursPerStage));
    const fixed = system.reservoirs.map(({ coordinate }, hydro) =>
      coordinate < 0 ? this.limits[hydro].maxStorage : 0,
    );
    const row = (this.finalRow = builder.addRow(unit, energyInStore(system, fixed)));
    const curve = weighCurve(finalValueCurve(system.source.finalValue ?? []), weight);
    builder.addTerm(row, builder.addVariable(curve, unit), 1);
    system.storing.forEach((hydro, at) =>
      builder.addTerm(row, this.storages[at], -system.energyPerStorage(hydro)),
    );
  }
}
