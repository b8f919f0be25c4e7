import type { Commitment } from './markets';
import { MeritOrder } from './merit-order';
import type { Method } from './method';
import type { System } from './system';

/** One commitment for each load block and first-stage plant, in the case's order. */
function commitmentsByPlant(system: System, stage: number): Commitment[] {
  const thermalOf = ({ plants }: Commitment) => plants.offers[0].thermal;
  return system
    .commitments(stage)
    .flatMap((group) => group.plants.offers.map((offer) => ({ ...group, plants: new MeritOrder([offer]) })))
    .sort((a, b) => a.block - b.block || thermalOf(a) - thermalOf(b));
}

/** The commitments for a stage that a method fixes in an earlier problem, and so carries in the state. */
export function commitmentsInState(system: System, method: Method, stage: number): Commitment[] {
  switch (method) {
    case 'hd':
      return [];
    case 'dh-aggregated':
      return system.commitments(stage);
    case 'dh-augmented':
      return commitmentsByPlant(system, stage);
    case 'dh-two-stage':
      return system.commitments(stage).filter(({ lead }) => lead > 1);
  }
}
