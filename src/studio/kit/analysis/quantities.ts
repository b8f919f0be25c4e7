import { seriesMax, type Case, type Quantity } from '../../../engine';
import type { CaseFormat } from '../words';

export function unitOf(quantity: Quantity, { units }: CaseFormat): string {
  if (quantity === 'spotPrice') return units.price;
  return quantity === 'storage' ? units.storage : units.power;
}

/** Whether a bus, or the whole system, has what a quantity measures: no storage without a reservoir. */
export function hasQuantity(theCase: Case, bus: string | undefined, quantity: Quantity): boolean {
  const isHere = (id: string) => bus === undefined || id === bus;
  switch (quantity) {
    case 'storage':
    case 'hydro':
      return (theCase.hydros ?? []).some((hydro) => isHere(hydro.bus));
    case 'spotPrice':
    case 'deficit':
      return theCase.buses.some(({ id, demand = 0 }) => isHere(id) && seriesMax(demand) > 0);
    case 'firstStageThermal':
    case 'secondStageThermal':
      return theCase.thermals.some(
        ({ bus: at, firstStage = false }) => isHere(at) && firstStage === (quantity === 'firstStageThermal'),
      );
  }
}
