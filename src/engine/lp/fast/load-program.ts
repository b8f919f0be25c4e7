import type { LinearProgram } from '../program';
import type { Kernel, Pointer } from './kernel';

/** Copies a program with one future into the kernel, divided by its units. */
export function loadProgram(kernel: Kernel, program: LinearProgram, pool: Pointer): Pointer {
  const { variables, rows, futures, costUnit } = program;
  const curves = loadCurves(kernel, program);
  const units = kernel.doubles(variables.map(({ unit }) => unit));
  const rowUnits = kernel.doubles(rows.map(({ unit }) => unit));
  const inCuts = kernel.integers([...futures[0].stateVariables, futures[0].variable]);
  const loaded = kernel.exports.newProgram(curves, units, rowUnits, costUnit, pool, inCuts);
  for (const { terms, unit } of rows) {
    const indices = kernel.integers(terms.map(({ variable }) => variable));
    const coefficients = kernel.doubles(
      terms.map((term) => (term.coefficient * variables[term.variable].unit) / unit),
    );
    kernel.exports.addRow(loaded, indices, coefficients);
  }
  return loaded;
}

/** Lays the curves out as `Curves` in `kernel/program.ts` describes. */
function loadCurves(kernel: Kernel, { variables, costUnit }: LinearProgram): Pointer {
  const [edges, slopes, intercepts, cheapestEdges]: number[][] = [[], [], [], []];
  for (const { curve, unit } of variables) {
    let cheapest = edges.push(0);
    slopes.push(-Infinity);
    intercepts.push(0);
    curve.edges.forEach((edge, index) => {
      edges.push(edge / unit);
      slopes.push(((curve.slopes[index] ?? Infinity) * unit) / costUnit);
      intercepts.push((curve.intercepts[index] ?? 0) / costUnit);
    });
    while (slopes[cheapest] < 0 || edges[cheapest] === -Infinity) cheapest++;
    cheapestEdges.push(cheapest);
  }
  const arrays = [kernel.doubles(edges), kernel.doubles(slopes), kernel.doubles(intercepts)] as const;
  const cheapest = kernel.integers(cheapestEdges);
  return kernel.exports.newCurves(...arrays, cheapest);
}
