import { MeritOrder } from './merit-order';
import type { Method } from './method';
import type { System } from './system';

/** First-stage plants whose total output is fixed as one number. */
export interface Commitment {
  bus: number;
  plants: MeritOrder;
}

/** One commitment for each bus that has first-stage plants (6-1). */
export function commitmentsByBus(system: System, stage: number): Commitment[] {
  return system
    .markets(stage)
    .map(({ firstStage }, bus) => ({ bus, plants: firstStage }))
    .filter(({ plants }) => plants.offers.length > 0);
}

/** One commitment for each first-stage plant, in the case's order. */
function commitmentsByPlant(system: System, stage: number): Commitment[] {
  return system
    .markets(stage)
    .flatMap(({ firstStage }) => firstStage.offers)
    .sort((a, b) => a.thermal - b.thermal)
    .map((offer) => ({ bus: system.thermalBuses[offer.thermal], plants: new MeritOrder([offer]) }));
}

/** The commitments that a method carries in the state on entering a stage. */
export function commitmentsInState(system: System, method: Method, stage: number): Commitment[] {
  if (method === 'dh-aggregated') return commitmentsByBus(system, stage);
  return method === 'dh-augmented' ? commitmentsByPlant(system, stage) : [];
}
