import { StateLayout, type Commitment, type Method, type System } from '../../../../../engine/classroom';
import { nameIn, type Quantity } from './sheet';

/** A commitment goes by its plant's id or, if it pools several plants, by their bus's. */
export function commitmentName({ source }: System, { bus, plants: { offers } }: Commitment): string {
  return offers.length === 1 ? source.thermals[offers[0].thermal].id : source.buses[bus].id;
}

/** What each coordinate of a method's state is, on entering a stage. */
export function stateCoordinates(system: System, method: Method, stage: number): Quantity[] {
  const { hydros = [] } = system.source;
  return new StateLayout(system, method).coordinates(stage).map((coordinate) => {
    const { kind } = coordinate;
    if (kind === 'commitment') return { kind, name: commitmentName(system, coordinate.commitment) };
    const { hydro, ...quantity } = coordinate;
    return { ...quantity, name: nameIn(hydros, hydro) };
  });
}
