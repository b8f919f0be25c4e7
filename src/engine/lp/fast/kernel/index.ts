// The fast path's kernel, in AssemblyScript. `../kernel.ts` types these exports for the rest of the engine.
// Hot loops copy fields to locals first, as the compiler reloads a field after every store.
// Nothing here is ever freed: the memory goes as a whole when its run ends.
import { Pool } from './pool';
import { Curves, Program, SparseRow } from './program';
import { Selection } from './selection';
import { Solver } from './solver';
import { Tableau } from './tableau';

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

export function replaceCuts(pool: Pool, cuts: usize, count: i32): void {
  pool.replace(cuts, count);
}

export function searchRoughly(
  pool: Pool,
  landmarks: usize,
  count: i32,
  listLength: i32,
  floor: f64,
  leeway: f64,
): void {
  pool.searchRoughly(landmarks, count, listLength, floor, leeway);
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
  selectsCuts: bool,
  input: StaticArray<f64>,
  output: StaticArray<f64>,
): Solver {
  return new Solver(
    program,
    new Tableau(program, lines),
    selectsCuts ? new Selection(program.pool) : null,
    input,
    output,
  );
}

export function reset(solver: Solver): void {
  solver.reset();
}

export function solve(solver: Solver): bool {
  return solver.solve();
}
