import type { Case } from '../../../../../engine/case';
import { PolicyModel, textbookSystem, type Solvers } from '../../../../../engine/classroom';
import { isClose, spread, sum } from '../numbers';
import { commitmentName, commitmentsMade } from '../steps/coordinates';
import { envelope, valueAt, type Curve, type Point } from './curve';
import { ExactFuture, storageLimits } from './exact-future';
import { sliceCuts, type Knowledge } from './knowledge';

/** How finely the map is sampled: commitment levels, exact solves along each, and storages compared. */
const GRID = { levels: 21, probes: 40, storages: 151 };

interface Row {
  level: number;
  /** The future cost with the commitment's own cost added, against storage. */
  cost: Curve;
}

/** Storage (x) against one commitment (y), with the rest of the state as at the latest trial. */
export interface CommitmentMap {
  theCase: Case;
  hydro: number;
  name: string;
  /** In which its plants run. */
  stage: number;
  rows: Row[];
  /** The cheapest level at each storage: in truth, and going by the cuts. */
  best: Point[];
  believedBest: Point[];
  trials: Point[];
}

/** `commitment` counts among those that the problem makes. */
export function mapCommitment(
  { theCase, method, problem, cuts, trials }: Knowledge,
  hydro: number,
  commitment: number,
  solvers: Solvers,
): CommitmentMap {
  const system = textbookSystem(theCase);
  const model = new PolicyModel(system, method, solvers);
  const { minStorage, maxStorage } = storageLimits(model, problem, hydro);
  // The pre-dispatch comes first in the chain, so problem k leads into stage k.
  const { at, stage, commitment: committed } = commitmentsMade(system, method, problem - 1)[commitment];
  const { plants } = committed;
  const discount = system.discount ** (stage - problem);

  const rowsOf = (futureCost: (held: number[]) => Curve) =>
    spread(plants.min, plants.max, GRID.levels).map((level): Row => {
      const fuel = sum(plants.outputs(level).map((output, index) => output * plants.offers[index].price));
      const future = futureCost(trials[trials.length - 1].with(at, level));
      return { level, cost: future.map(({ x, y }) => ({ x, y: y + discount * fuel })) };
    });
  const cheapest = (rows: Row[]) =>
    spread(minStorage, maxStorage, GRID.storages).map((x) => {
      const costs = rows.map(({ cost }) => valueAt(cost, x));
      const least = Math.min(...costs);
      return { x, y: rows[costs.findIndex((cost) => isClose(cost, least, system.units.cost))].level };
    });

  const exact = new ExactFuture(model, problem);
  const { floor } = model.pools[problem];
  const rows = rowsOf((held) => exact.curve(held, hydro, GRID.probes));
  return {
    theCase,
    hydro,
    name: commitmentName(system, committed),
    stage,
    rows,
    best: cheapest(rows),
    believedBest: cheapest(
      rowsOf((held) => envelope(sliceCuts(cuts, held, hydro), floor, minStorage, maxStorage)),
    ),
    trials: trials.map((trial) => ({ x: trial[hydro], y: trial[at] })),
  };
}
