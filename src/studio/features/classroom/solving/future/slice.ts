import type { Case } from '../../../../../engine/case';
import { PolicyModel, textbookSystem, type Solvers } from '../../../../../engine/classroom';
import { isClose } from '../numbers';
import { envelope, type Curve, type Tangent } from './curve';
import { ExactFuture, storageLimits } from './exact-future';
import { sliceCuts, type Knowledge } from './knowledge';

/** The future cost against one reservoir's storage, with the rest of the state as at the latest trial. */
export interface Slice {
  theCase: Case;
  hydro: number;
  /** Brings the future's money to that of the stage that leaves the water. */
  discount: number;
  exact: Curve;
  /** The highest of the cuts and the floor. */
  known: Curve;
  /** Each is given at its own trial storage. */
  cuts: Tangent[];
  /** Storages. A trial is not `onSlice` if it differs from the latest in some other coordinate. */
  trials: { x: number; onSlice: boolean }[];
}

export function sliceFuture(knowledge: Knowledge, hydro: number, solvers: Solvers): Slice {
  const { theCase, method, problem, trials } = knowledge;
  const model = new PolicyModel(textbookSystem(theCase), method, solvers);
  const { minStorage, maxStorage } = storageLimits(model, problem, hydro);
  const held = trials[trials.length - 1];
  const cuts = sliceCuts(knowledge.cuts, held, hydro);
  return {
    theCase,
    hydro,
    discount: problem < model.pools.length - model.system.stages ? 1 : model.system.discount,
    exact: new ExactFuture(model, problem).curve(held, hydro),
    known: envelope(cuts, model.pools[problem].floor, minStorage, maxStorage),
    cuts,
    trials: trials.map((trial) => ({
      x: trial[hydro],
      onSlice: trial.every((value, at) => at === hydro || isClose(value, held[at], model.system.units.power)),
    })),
  };
}
