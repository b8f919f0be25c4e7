// The fast path's kernel, in AssemblyScript. `../kernel.ts` types these exports for the rest of the engine.
// Nothing here is ever freed: the memory goes as a whole when its run ends.
import { Certificate } from './certificate';
import { DualSimplex } from './dual-simplex';
import { Pool } from './pool';
import { Curves, Program, SparseRow } from './program';
import { Tableau } from './tableau';

class Solver {
  constructor(
    readonly program: Program,
    readonly simplex: DualSimplex,
    readonly certificate: Certificate,
    readonly input: StaticArray<f64>,
  ) {}
}

/** Skips some bytes of free memory, and returns where they began. */
export function allocate(bytes: usize): usize {
  return heap.alloc(bytes);
}

export function newDoubles(length: i32): StaticArray<f64> {
  return new StaticArray<f64>(length);
}

export function newIntegers(length: i32): StaticArray<i32> {
  return new StaticArray<i32>(length);
}

export function newPool(dimension: i32): Pool {
  return new Pool(dimension);
}

export function addCut(pool: Pool, cut: StaticArray<f64>): void {
  pool.add(cut);
}

export function newCurves(
  edges: StaticArray<f64>,
  slopes: StaticArray<f64>,
  intercepts: StaticArray<f64>,
  cheapestEdges: StaticArray<i32>,
): Curves {
  return new Curves(edges, slopes, intercepts, cheapestEdges);
}

export function newProgram(
  curves: Curves,
  variableUnits: StaticArray<f64>,
  rowUnits: StaticArray<f64>,
  costUnit: f64,
  pool: Pool,
  cutVariables: StaticArray<i32>,
): Program {
  return new Program(curves, variableUnits, rowUnits, costUnit, pool, cutVariables);
}

export function addRow(program: Program, variables: StaticArray<i32>, coefficients: StaticArray<f64>): void {
  program.rows.push(new SparseRow(variables, coefficients));
}

export function newSolver(
  program: Program,
  lines: i32,
  input: StaticArray<f64>,
  output: StaticArray<f64>,
): Solver {
  const tableau = new Tableau(program, lines);
  return new Solver(
    program,
    new DualSimplex(program, tableau),
    new Certificate(program, tableau, output),
    input,
  );
}

export function reset(solver: Solver): void {
  solver.simplex.warm = false;
}

/** Whether the solver's output now holds a certified optimum for its input. */
export function solve(solver: Solver): bool {
  solver.program.setInput(solver.input);
  // Rounding builds up in a tableau that is kept, so a failure first gets a fresh one.
  for (let attempt = 0; attempt < 2; attempt++) {
    if (solver.simplex.solve() && solver.certificate.check()) return true;
    reset(solver);
  }
  return false;
}
