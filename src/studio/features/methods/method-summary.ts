import type { Estimate, Method, StudyResult, Training } from '../../../engine/study';

export interface Times {
  training: number;
  simulation: number;
}

/** Seconds on the Brazilian case, from Table 5.4 of the dissertation. It never built the aggregated method. */
export const DISSERTATION_TIMES: Partial<Record<Method, Times>> = {
  hd: { training: 1535, simulation: 223 },
  'dh-two-stage': { training: 25_003, simulation: 12_178 },
  'dh-augmented': { training: 6699, simulation: 1981 },
};

export const totalOf = ({ training, simulation }: Times) => training + simulation;

/** What a run of one method alone came to. */
export interface MethodSummary extends Training {
  times: Times;
  /** Over the whole horizon, as the bound is. Absent under risk aversion, when the two can't be compared. */
  cost?: Estimate;
}

export function summariseMethod({ trainings, simulations, seconds, riskAverse }: StudyResult): MethodSummary {
  const [training] = Object.values(trainings);
  const [{ fullCost }] = Object.values(simulations);
  // The messages to and from the workers are counted with the simulation.
  const times = { training: training.seconds, simulation: seconds - training.seconds };
  return { ...training, times, cost: riskAverse ? undefined : fullCost };
}
