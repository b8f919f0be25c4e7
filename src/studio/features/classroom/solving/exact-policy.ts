import {
  Chain,
  passUntilExact,
  PolicyModel,
  WholeTree,
  type Method,
  type Solvers,
  type System,
} from '../../../../engine/classroom';

/** Trains on the whole tree until the bounds meet, just as a study does. */
export function trainExactly(system: System, method: Method, solvers: Solvers) {
  const model = new PolicyModel(system, method, solvers);
  const chain = new Chain(model);
  const { lowerBound } = passUntilExact(chain, new WholeTree(chain, method === 'hd'));
  chain.reset();
  return { model, optimum: lowerBound };
}
