import { QUANTITIES, type Quantity, type Simulation } from '../../../engine/study';
import { seriesMax, type Case, type Hydro } from '../../../engine/case';
import type { CaseFormat } from '../words';

export function unitOf(quantity: Quantity, { units }: CaseFormat): string {
  if (quantity === 'spotPrice') return units.price;
  return quantity === 'storage' ? units.storage : units.power;
}

/** Unlike volumes can't be added, so storage is charted as energy, unless an earlier release saved one of the results. */
export function fansByPlace(quantity: Quantity, all: (Simulation | undefined)[], format: CaseFormat) {
  const inEnergy = quantity === 'storage' && all.every((one) => one?.storedEnergy);
  return {
    unit: inEnergy ? format.units.energy : unitOf(quantity, format),
    fans: all.map((one) => (inEnergy ? one?.storedEnergy : one?.fans[quantity]) ?? []),
  };
}

/** A run-of-river plant does not. */
export const storesWater = ({ maxStorage }: Hydro) => seriesMax(maxStorage) > 0;

/** Whether a bus, or the whole system, has what a quantity measures: no storage without a reservoir. */
export function hasQuantity(theCase: Case, bus: string | undefined, quantity: Quantity): boolean {
  const isHere = (id: string) => bus === undefined || id === bus;
  switch (quantity) {
    case 'storage':
      return (theCase.hydros ?? []).some((hydro) => isHere(hydro.bus) && storesWater(hydro));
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

/** The buses worth charting apart from the whole system: no mere junction, and none if only one is left. */
export function chartedBuses(theCase: Case): string[] {
  const hasCharts = (id: string) =>
    QUANTITIES.some((quantity) => hasQuantity(theCase, id, quantity)) ||
    theCase.renewables?.some(({ bus }) => bus === id);
  const ids = theCase.buses.map(({ id }) => id).filter(hasCharts);
  return ids.length > 1 ? ids : [];
}
