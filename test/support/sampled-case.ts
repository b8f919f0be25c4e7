import { referenceCase } from './engine';

/** A reference case with 3⁸ paths: too many to train on all of them, few enough to simulate them all. */
export function sampledCase(name = 'par1-multiplicative') {
  const theCase = referenceCase(name);
  return { ...theCase, horizon: { ...theCase.horizon, stages: 8, reportStages: 6 } };
}
