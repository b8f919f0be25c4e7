import { CutTable } from './cut-table';
import { Pool } from './pool';
import { Held, Tableau } from './tableau';

/** A cut that no optimum has needed for this many solves is set aside. */
const PATIENCE = 1200;
const SOLVES_BETWEEN_SWEEPS = 400;
/** One solve in this many sees the whole pool. A prime, so that it falls on every opening in turn. */
const SOLVES_BETWEEN_AUDITS = 17;
const SET_ASIDE = -1;

/**
 * Cut selection, for training. Most old cuts lie under newer ones, so a solve sees only those that were
 * needed lately. Its optimum is still a lower bound, and the audits bring back a cut that is missed.
 */
export class Selection {
  private readonly table: CutTable;
  /** By cut: the last solve whose optimum met it, or `SET_ASIDE`. */
  private readonly lastNeeded: Array<i32> = [];
  private solves: i32 = 0;

  constructor(private readonly pool: Pool) {
    this.table = new CutTable(pool.cuts, pool.dimension);
  }

  /** The cuts that the next solve must respect. */
  nextTable(): CutTable {
    if (++this.solves % SOLVES_BETWEEN_SWEEPS == 0) this.sweep();
    while (this.lastNeeded.length < this.pool.cuts.length)
      this.table.add(this.lastNeeded.push(this.solves) - 1);
    return this.solves % SOLVES_BETWEEN_AUDITS == 0 ? this.pool.table : this.table;
  }

  noteOptimum(tableau: Tableau): void {
    for (let slot = 0, end = tableau.slotCount; slot < end; slot++) {
      if (tableau.slotKinds[slot] != Held.Cut) continue;
      const cut = tableau.slotItems[slot];
      if (this.lastNeeded[cut] == SET_ASIDE) this.table.add(cut);
      this.lastNeeded[cut] = this.solves;
    }
  }

  private sweep(): void {
    this.table.clear();
    for (let cut = 0; cut < this.lastNeeded.length; cut++) {
      if (this.solves - this.lastNeeded[cut] > PATIENCE) this.lastNeeded[cut] = SET_ASIDE;
      if (this.lastNeeded[cut] != SET_ASIDE) this.table.add(cut);
    }
  }
}
