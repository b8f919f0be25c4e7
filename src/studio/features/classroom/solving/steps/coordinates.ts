import {
  commitmentsInState,
  StateLayout,
  type Commitment,
  type Method,
  type System,
} from '../../../../../engine/classroom';
import { nameIn, type Quantity } from './sheet';

/** A commitment goes by its plants' ids or, if it pools all the slow plants of one bus among several, by the bus's. */
export function commitmentName(system: System, { bus, plants: { offers } }: Commitment): string {
  const { thermals, buses } = system.source;
  const isOnlyGroup = system.commitments(0).filter((group) => group.bus === bus).length === 1;
  if (offers.length > 1 && isOnlyGroup && buses.length > 1) return buses[bus].id;
  const plants = offers.map(({ thermal }) => thermal).sort((a, b) => a - b);
  return plants.map((thermal) => thermals[thermal].id).join('+');
}

/** Where plants need long notice, several of their commitments are alive at once, so each bears its stage. */
export const stageTag = ({ longestLead }: System, stage: number) => (longestLead > 1 ? stage + 1 : undefined);

/** A commitment that a problem puts in the state. */
export interface Made {
  /** Its coordinate. */
  at: number;
  /** When its plants run. `commitment` has that stage's limits and prices. */
  stage: number;
  commitment: Commitment;
}

/** Those of one stage's problem. The pre-dispatch, stage −1, makes all that the first state holds. */
export function commitmentsMade(system: System, method: Method, madeIn: number): Made[] {
  const { slots, commitments } = new StateLayout(system, method);
  return slots.slice(0, madeIn < 0 ? undefined : commitments.size).flatMap((slot, index) => {
    const stage = madeIn + 1 + slot.ahead;
    if (stage >= system.stages) return [];
    const commitment = commitmentsInState(system, method, stage)[slot.commitment];
    return { at: commitments.at + index, stage, commitment };
  });
}

export type Coordinate = Quantity & { at: number };

/** What a method's state holds on entering a stage, less the commitments for stages that never come. */
export function stateCoordinates(system: System, method: Method, stage: number): Coordinate[] {
  const { hydros = [] } = system.source;
  return new StateLayout(system, method).coordinates(stage).flatMap((coordinate, at): Coordinate[] => {
    if (coordinate.kind !== 'commitment') {
      const { hydro, ...quantity } = coordinate;
      return [{ ...quantity, name: nameIn(hydros, hydro), at }];
    }
    const { kind, commitment, ahead } = coordinate;
    if (stage + ahead >= system.stages) return [];
    return [{ kind, name: commitmentName(system, commitment), order: stageTag(system, stage + ahead), at }];
  });
}
