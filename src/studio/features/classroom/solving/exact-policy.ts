import { Lane, PolicyModel, type Method, type Solvers, type System } from '../../../../engine/classroom';

/** Far more rounds than a small tree needs: only a guard against rounding that never settles. */
export const MOST_ROUNDS = 1000;

/** Trains on the whole tree until the bounds meet, just as a study does. */
export function trainExactly(system: System, method: Method, solvers: Solvers) {
  const model = new PolicyModel(system, method, solvers);
  const lane = new Lane(model, { seed: 0 }, method === 'hd');
  const { lowerBound } = lane.train({ first: 0, count: MOST_ROUNDS, milliseconds: Infinity });
  lane.dispose();
  return { model, optimum: lowerBound };
}
