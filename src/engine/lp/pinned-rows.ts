import type { LinearProgram } from './program';

/**
 * Tells from a solution's values alone that some rows have only one valid dual. A variable inside a segment of
 * its curve must be paid that segment's slope, which settles the dual of the last of its rows that was unsettled.
 */
export class PinnedRows {
  /** By variable. */
  private readonly rowsOf: number[][];
  private readonly reaches: Float64Array;
  /** Where each variable's edges start, in the list of them all. */
  private readonly firstEdges: Int32Array;
  private readonly edges: Float64Array;
  private readonly isPinned: Uint8Array;
  private readonly inside: Int32Array;
  /** By row: another of its group, and for a group's first row, the variables that it lacks. */
  private readonly groups: Int32Array;
  private readonly lacking: Int32Array;

  /** A variable is inside a segment if it is more than `margin` units from both ends. */
  constructor(
    program: LinearProgram,
    private readonly wanted: number[],
    margin: number,
  ) {
    let edgeCount = 0;
    this.firstEdges = Int32Array.of(
      0,
      ...program.variables.map(({ curve }) => (edgeCount += curve.edges.length)),
    );
    this.edges = Float64Array.from(program.variables.flatMap(({ curve }) => curve.edges));
    this.reaches = Float64Array.from(program.variables, ({ unit }) => margin * unit);
    this.rowsOf = program.variables.map(() => []);
    program.rows.forEach(({ terms }, row) =>
      terms.forEach(({ variable }) => this.rowsOf[variable].push(row)),
    );
    this.isPinned = new Uint8Array(program.rows.length);
    this.groups = new Int32Array(program.rows.length);
    this.lacking = new Int32Array(program.rows.length);
    this.inside = new Int32Array(program.variables.length);
  }

  areAllPinned(values: Float64Array): boolean {
    const { rowsOf, isPinned, inside } = this;
    let waiting = 0;
    for (let variable = 0; variable < inside.length; variable++)
      if (this.isInside(variable, values[variable])) inside[waiting++] = variable;
    isPinned.fill(0);
    for (let before = Infinity; waiting < before;) {
      before = waiting;
      waiting = 0;
      for (let at = 0; at < before; at++) {
        let open = 0;
        let last = 0;
        for (const row of rowsOf[inside[at]]) {
          if (isPinned[row]) continue;
          open++;
          last = row;
        }
        if (open > 1) inside[waiting++] = inside[at];
        else if (open === 1) isPinned[last] = 1;
      }
    }
    return this.wanted.every((row) => isPinned[row]) || this.arePinnedTogether(waiting);
  }

  /** Some rows are settled only together, as round a loop of lines. At a vertex they are if they share as many variables. */
  private arePinnedTogether(waiting: number): boolean {
    const { rowsOf, isPinned, inside, groups, lacking } = this;
    const groupOf = (row: number) => {
      while (groups[row] !== row) row = groups[row] = groups[groups[row]];
      return row;
    };
    for (let row = 0; row < groups.length; row++) groups[row] = row;
    lacking.fill(1);
    for (let at = 0; at < waiting; at++) {
      let group = -1;
      for (const row of rowsOf[inside[at]]) {
        const other = groupOf(row);
        if (isPinned[row] || other === group) continue;
        if (group < 0) group = other;
        else lacking[(groups[other] = group)] += lacking[other];
      }
      lacking[group]--;
    }
    return this.wanted.every((row) => isPinned[row] || lacking[groupOf(row)] <= 0);
  }

  private isInside(variable: number, value: number): boolean {
    const { edges, firstEdges } = this;
    const reach = this.reaches[variable];
    let edge = firstEdges[variable];
    const last = firstEdges[variable + 1] - 1;
    while (edge < last && edges[edge] < value - reach) edge++;
    return edges[edge] > value + reach;
  }
}
