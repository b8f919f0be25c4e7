import {
  commitmentsInState,
  type Commitment,
  type Method,
  type System,
} from '../../../../../engine/classroom';
import { indices } from '../numbers';
import { nameIn, type Quantity } from './sheet';

/** A commitment goes by its plant's id or, if it pools several plants, by their bus's. */
export function commitmentName({ source }: System, { bus, plants: { offers } }: Commitment): string {
  return offers.length === 1 ? source.thermals[offers[0].thermal].id : source.buses[bus].id;
}

/** What each coordinate of a method's state is, on entering a stage. */
export function stateCoordinates(system: System, method: Method, stage: number): Quantity[] {
  const { hydros = [] } = system.source;
  const { firstLag } = system.inflows;
  return [
    ...hydros.map((_, hydro): Quantity => ({ kind: 'storage', name: nameIn(hydros, hydro) })),
    ...commitmentsInState(system, method, stage).map((commitment): Quantity => ({
      kind: 'commitment',
      name: commitmentName(system, commitment),
    })),
    ...hydros.flatMap((_, hydro) =>
      indices(firstLag[hydro + 1] - firstLag[hydro]).map((lag): Quantity => ({
        kind: 'lag',
        name: nameIn(hydros, hydro),
        order: lag + 1,
      })),
    ),
  ];
}
