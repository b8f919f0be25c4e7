import { CutSearch, CutTable } from './cut-table';
import { Shortlists } from './shortlists';

/** The kernel's copy of a cut pool. It either grows by `add`, or holds one pool after another by `replace`. */
export class Pool {
  /** Each cut's intercept, then its slopes. */
  readonly cuts: Array<StaticArray<f64>>;
  readonly table: CutTable;
  /** How a solve with no selection of its own finds the highest cut. */
  search: CutSearch;
  floor: f64 = 0;
  /** A cut may be left broken by this share of its height above the floor. */
  leeway: f64 = 0;
  private readonly shortlists: Shortlists;

  constructor(readonly dimension: i32) {
    const cuts = new Array<StaticArray<f64>>();
    const table = new CutTable(cuts, dimension);
    this.cuts = cuts;
    this.table = table;
    this.search = table;
    this.shortlists = new Shortlists(table, cuts, dimension);
  }

  add(cut: StaticArray<f64>): void {
    this.table.add(this.cuts.push(cut) - 1);
  }

  /** Takes the cuts that lie end to end at an address. */
  replace(cuts: usize, count: i32): void {
    this.cuts.length = 0;
    this.table.clear();
    for (let cut = 0; cut < count; cut++)
      this.add(changetype<StaticArray<f64>>(cuts + 8 * usize(cut * (this.dimension + 1))));
    this.search = this.table;
    this.leeway = 0;
  }

  /** Until the next `replace`, an optimum may lie a little under the true one. */
  searchRoughly(landmarks: usize, count: i32, listLength: i32, floor: f64, leeway: f64): void {
    this.shortlists.load(landmarks, count, listLength);
    this.search = this.shortlists;
    this.floor = floor;
    this.leeway = leeway;
  }
}
