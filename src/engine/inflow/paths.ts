import type { InflowModel } from './inflow-model';
import { openingAt, uniform } from './sampling';

/** One way the inflows can go. */
export interface InflowPath {
  /** Its probability, or its share of a sample. */
  weight: number;
  /** The lags before the first stage. */
  initialLags: Float64Array;
  /** Each hydro's inflow, stage after stage. */
  inflows: Float64Array;
  /** Each stage's, for its wind and demand. A path from a record has none, and gets their means. */
  openings?: number[];
}

/** The path that takes the given opening at each stage. */
export function followOpenings(model: InflowModel, openings: number[], weight: number): Required<InflowPath> {
  const { hydroCount, initialLags } = model;
  const lags = initialLags.slice();
  const inflow = new Float64Array(hydroCount);
  const inflows = new Float64Array(openings.length * hydroCount);
  openings.forEach((opening, stage) => {
    model.realise(stage, model.stages[stage].openings[opening], lags, 0, inflow);
    model.shiftLags(lags, 0, inflow, lags, 0);
    inflows.set(inflow, stage * hydroCount);
  });
  return { weight, initialLags, inflows, openings };
}

export function sampledPath(model: InflowModel, seed: number, stream: number, path: number, of: number) {
  const openings = model.stages.map((inflows, stage) =>
    openingAt(inflows, uniform(seed, stream, path, stage)),
  );
  return followOpenings(model, openings, 1 / of);
}

/** The openings of one of the tree's paths. Paths are numbered so that neighbours share their early stages. */
export function treeOpenings(model: InflowModel, path: number): number[] {
  const openings: number[] = [];
  for (let stage = model.stages.length - 1; stage >= 0; stage--) {
    const branches = model.stages[stage].openings.length;
    openings.push(path % branches);
    path = Math.floor(path / branches);
  }
  return openings.reverse();
}

export function treePath(model: InflowModel, path: number): InflowPath {
  const openings = treeOpenings(model, path);
  const chances = openings.map((opening, stage) => model.stages[stage].openings[opening].probability);
  return followOpenings(
    model,
    openings,
    chances.reduce((product, chance) => product * chance),
  );
}
