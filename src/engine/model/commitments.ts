import { MeritOrder } from './merit-order';
import type { Method } from './method';
import type { System } from './system';

/** First-stage plants whose total output in one load block is fixed as one number. */
export interface Commitment {
  bus: number;
  block: number;
  /** It is fixed knowing the openings up to this many stages before the one in which the plants run. */
  lead: number;
  /** The place in `System.commitments` of the commitment that holds its plants. */
  group: number;
  plants: MeritOrder;
}

/** One commitment for each load block, bus and lead time that has first-stage plants (6-1). */
export function groupCommitments(system: System, stage: number): Commitment[] {
  return system
    .blocks(stage)
    .flatMap(({ markets }, block) =>
      markets.flatMap(({ offers }, bus) =>
        [...new Set(offers.map(({ lead }) => lead))]
          .filter((lead) => lead > 0)
          .sort((a, b) => a - b)
          .map((lead) => ({
            bus,
            block,
            lead,
            plants: new MeritOrder(offers.filter((one) => one.lead === lead)),
          })),
      ),
    )
    .map((commitment, group) => ({ ...commitment, group }));
}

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
