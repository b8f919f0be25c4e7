import { Program } from './program';
import { Held, Tableau } from './tableau';

/** Below this, the constraints are too close to dependent for a vertex. */
const SMALLEST_PIVOT = 1e-12;

/**
 * Derives the tableau of the present vertex anew from the program's data, with partial pivoting.
 * This clears the rounding that small pivots have left, without retracing the steps that took them.
 */
export class Refresher {
  private readonly kinds: StaticArray<Held>;
  private readonly items: StaticArray<i32>;
  private readonly wasBasic: StaticArray<bool>;

  constructor(
    private readonly program: Program,
    private readonly tableau: Tableau,
  ) {
    this.kinds = new StaticArray<Held>(tableau.slotCount);
    this.items = new StaticArray<i32>(tableau.slotCount);
    this.wasBasic = new StaticArray<bool>(tableau.slotCount);
  }

  /** If it fails, only a cold start can use the tableau again. */
  refresh(): bool {
    const tableau = this.tableau;
    const program = this.program;
    this.remember();
    tableau.clear();
    for (let variable = 0; variable < tableau.slotCount; variable++) {
      if (!this.wasBasic[variable])
        tableau.slotValues[variable] = program.curves.edges[tableau.edgeOf[variable]];
    }
    for (let index = 0; index < tableau.slotCount; index++) {
      if (this.kinds[index] != Held.Variable && !this.holdAgain(this.kinds[index], this.items[index]))
        return false;
    }
    for (let line = 0; line < tableau.basicCount; line++) {
      tableau.chargeLine(line, program.curves.slopes[tableau.edgeOf[tableau.basicVariables[line]]]);
    }
    return true;
  }

  private remember(): void {
    const tableau = this.tableau;
    this.wasBasic.fill(true);
    for (let slot = 0; slot < tableau.slotCount; slot++) {
      this.kinds[slot] = tableau.slotKinds[slot];
      this.items[slot] = tableau.slotItems[slot];
      if (this.kinds[slot] == Held.Variable) this.wasBasic[this.items[slot]] = false;
    }
  }

  /** Pivots a row or cut in, on the largest entry among the variables that are still to become basic. */
  private holdAgain(kind: Held, item: i32): bool {
    const tableau = this.tableau;
    const line = tableau.appendLine(kind == Held.Row ? this.program.rows[item] : this.program.loadCut(item));
    let best = -1;
    let largest = SMALLEST_PIVOT;
    for (let slot = 0; slot < tableau.slotCount; slot++) {
      const size = abs(tableau.line(line)[slot]);
      if (tableau.slotKinds[slot] != Held.Variable || !this.wasBasic[slot] || size <= largest) continue;
      best = slot;
      largest = size;
    }
    // The next solve sets the constraint's true value, as it does for any new input.
    if (best >= 0) tableau.pivot(line, best, kind, item, 0);
    return best >= 0;
  }
}
