import { CutTable } from './cut-table';

/** The kernel's copy of a cut pool. */
export class Pool {
  /** Each cut's intercept, then its slopes. */
  readonly cuts: Array<StaticArray<f64>>;
  readonly table: CutTable;

  constructor(readonly dimension: i32) {
    const cuts = new Array<StaticArray<f64>>();
    this.cuts = cuts;
    this.table = new CutTable(cuts, dimension);
  }

  add(cut: StaticArray<f64>): void {
    this.table.add(this.cuts.push(cut) - 1);
  }
}
