import { clamp } from '../../../../engine/basics';
import {
  CutPool,
  DispatchProblem,
  StateLayout,
  textbookSystem,
  type System,
  type Commitment,
  type Solvers,
} from '../../../../engine/classroom';
import { sum } from './numbers';

/** A stage that puts no value on the future, but must end with at least `keep` in each reservoir. */
export function shortSightedStage(
  { source }: System,
  stage: number,
  keep: number[],
  committed: Commitment[],
  solvers: Solvers,
): DispatchProblem {
  const hydros = source.hydros?.map((hydro, index) => ({ ...hydro, minStorage: keep[index] }));
  const system = textbookSystem({ ...source, hydros });
  const layout = new StateLayout(system, 'hd');
  const noFuture = new CutPool(layout.size, 0);
  return new DispatchProblem({ system, method: 'hd', layout, solvers }, stage, noFuture, committed);
}

/** The most that each reservoir can end with, if those upstream keep only what `keep` asks of them. */
export function mostKept(
  system: System,
  stage: number,
  storage: ArrayLike<number>,
  inflow: ArrayLike<number>,
  keep: number[],
): number[] {
  const { reservoirs, volumePerFlow } = system;
  const water = (hydro: number): number =>
    storage[hydro] +
    volumePerFlow * inflow[hydro] +
    sum(reservoirs.map(({ downstream }, upstream) => (downstream === hydro ? released(upstream) : 0)));
  const released = (hydro: number) => Math.max(0, water(hydro) - keep[hydro]);
  return system
    .limits(stage)
    .map(({ minStorage, maxStorage }, hydro) => clamp(water(hydro), minStorage, maxStorage));
}
