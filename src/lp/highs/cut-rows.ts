import type { Model } from 'highs';
import { parametersPerFuture, type LinearProgram, type LpInput } from '../program';
import type { ColumnLayout } from './columns';

/** A cut counts as broken when it exceeds its future by this share. */
const VIOLATION = 1e-10;
/** Rows per future and state variable that may pile up before the slack ones are dropped. */
const SPARE_ROWS = 2;

/** The rows of a HiGHS model that hold cuts: all of the pool, or those that solves have needed. */
export class CutRows {
  /** For each row, `cut × futures + future`. */
  private keys: number[] = [];
  private readonly point: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly program: LinearProgram,
    private readonly layout: ColumnLayout,
  ) {
    this.point = new Float64Array(program.cuts.dimension);
  }

  addAll(): void {
    const total = this.program.cuts.count * this.program.futures.length;
    while (this.keys.length < total) this.add(this.keys.length);
  }

  /** Adds the cut that each future breaks most. Returns whether there was any. */
  addViolated(values: Float64Array, { parameters }: LpInput): boolean {
    const { point } = this;
    const { cuts, futures, costUnit } = this.program;
    const perFuture = parametersPerFuture(this.program);
    const before = this.keys.length;
    futures.forEach(({ variable, stateVariables }, future) => {
      stateVariables.forEach((state, index) => (point[index] = values[state]));
      point.set(parameters.subarray(future * perFuture, (future + 1) * perFuture), stateVariables.length);
      const cut = cuts.highest(point);
      if (
        cut < 0 ||
        cuts.heightOf(cut, point) - values[variable] <= VIOLATION * (costUnit + values[variable])
      )
        return;
      const key = cut * futures.length + future;
      if (!this.keys.includes(key)) this.add(key);
    });
    return this.keys.length > before;
  }

  /** Rows with a basic slack can go without spoiling the warm start. */
  dropSlack(basicStatus: number): void {
    const { futures } = this.program;
    if (this.keys.length <= SPARE_ROWS * futures.length * (futures[0].stateVariables.length + 1)) return;
    const first = this.layout.model.numRows;
    const { rowStatus } = this.model.getBasis();
    const slack = (index: number) => rowStatus[first + index] === basicStatus;
    const indices = [...this.keys.keys()].filter(slack).map((index) => first + index);
    if (indices.length > 0) this.model.deleteRows({ kind: 'set', indices });
    this.keys = this.keys.filter((_, index) => !slack(index));
  }

  private add(key: number): void {
    const { cuts, futures, variables, costUnit } = this.program;
    const future = key % futures.length;
    const offset = Math.floor(key / futures.length) * cuts.width;
    const { variable, stateVariables } = futures[future];
    const columnOf = (index: number) => this.layout.variables[index].columns[0];
    const firstParameter = this.layout.firstParameter + future * parametersPerFuture(this.program);
    const indices = [columnOf(variable)];
    const values = [1];
    for (let index = 0; index < cuts.dimension; index++) {
      const state = stateVariables.at(index);
      indices.push(state === undefined ? firstParameter + index - stateVariables.length : columnOf(state));
      const unit = state === undefined ? this.program.parameterUnit : variables[state].unit;
      values.push((-cuts.data[offset + 1 + index] * unit) / costUnit);
    }
    this.model.addRow(cuts.data[offset] / costUnit, Infinity, { indices, values });
    this.keys.push(key);
  }
}
