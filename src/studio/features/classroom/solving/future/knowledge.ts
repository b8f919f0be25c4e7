import type { Case } from '../../../../../engine/case';
import type { Method } from '../../../../../engine/classroom';
import { heightOf, type Cut, type Trace } from '../steps/trace';
import type { Tangent } from './curve';

/** What a training knows, at some point, of the future after one of its problems. */
export interface Knowledge {
  theCase: Case;
  method: Method;
  problem: number;
  cuts: Cut[];
  /** The states visited so far, the latest last. There is at least one. */
  trials: number[][];
}

/** What a training knew of a problem's future after some iterations, at least one. */
export function knowledgeOf(
  { theCase, method, problems, iterations }: Trace,
  problem: number,
  done: number,
): Knowledge {
  const cuts = problems[problem].cuts.filter(({ iteration }) => iteration < done);
  const trials = iterations.slice(0, done).map(({ trials }) => trials[problem]);
  return { theCase, method, problem, cuts, trials };
}

/** Cuts as lines against one reservoir's storage, with the rest of the state as it is in `held`. */
export function sliceCuts(cuts: Cut[], held: number[], hydro: number): Tangent[] {
  return cuts.map((cut) => {
    const x = cut.trial[hydro];
    return { x, y: heightOf(cut, held.with(hydro, x)), slope: cut.slopes[hydro] };
  });
}
