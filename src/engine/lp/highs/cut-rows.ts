import type { Model } from 'highs';
import { readCutPoint, type LinearProgram, type LpInput } from '../program';
import { cutRow, type ColumnLayout } from '../columns';

/** A cut counts as broken when it exceeds its future by this share. */
const VIOLATION = 1e-10;
/** Rows per future and state variable that may pile up before the slack ones are dropped. */
const SPARE_ROWS = 2;

/** The rows of a HiGHS model that hold cuts: all of the pool, or those that solves have needed. */
export class CutRows {
  /** For each row, `cut × futures + future`. */
  private keys: number[] = [];

  constructor(
    private readonly model: Model,
    private readonly program: LinearProgram,
    private readonly layout: ColumnLayout,
  ) {}

  addAll(): void {
    const total = this.program.cuts.count * this.program.futures.length;
    while (this.keys.length < total) this.add(this.keys.length);
  }

  /** Adds the cut that each future breaks most. Returns whether there was any. */
  addViolated(values: Float64Array, input: LpInput): boolean {
    const { cuts, futures, costUnit } = this.program;
    const before = this.keys.length;
    futures.forEach(({ variable }, future) => {
      const point = readCutPoint(this.program, future, values, input);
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

  /** See `LpSolution.cutSlopes`. */
  readSlopes(rowDuals: ArrayLike<number>, slopes: Float64Array): void {
    const { cuts, futures } = this.program;
    if (futures.length > 1) return;
    slopes.fill(0);
    this.keys.forEach((cut, row) => cuts.addSlopes(cut, rowDuals[this.layout.rows.length + row], slopes));
  }

  /** Rows with a basic slack can go without spoiling the warm start. */
  dropSlack(basicStatus: number): void {
    const { futures } = this.program;
    if (this.keys.length <= SPARE_ROWS * futures.length * (futures[0].stateVariables.length + 1)) return;
    const first = this.layout.rows.length;
    const { rowStatus } = this.model.getBasis();
    const slack = (index: number) => rowStatus[first + index] === basicStatus;
    const indices = [...this.keys.keys()].filter(slack).map((index) => first + index);
    if (indices.length > 0) this.model.deleteRows({ kind: 'set', indices });
    this.keys = this.keys.filter((_, index) => !slack(index));
  }

  private add(key: number): void {
    const { length } = this.program.futures;
    const { columns, values, bound } = cutRow(
      this.program,
      this.layout,
      Math.floor(key / length),
      key % length,
    );
    this.model.addRow(bound, Infinity, { indices: columns, values });
    this.keys.push(key);
  }
}
