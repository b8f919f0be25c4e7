import type { Case, Hydro } from '../../case/schema';
import { storageRange } from '../../case/series';
import { System } from '../../model/system';

/** Water is valued in this many equal bands, from a reservoir's lowest minimum to its highest maximum. */
export const STORAGE_BANDS = 20;

/** The storage at the bottom of a band. */
export function bandFloor(hydro: Hydro, band: number): number {
  const [minStorage, maxStorage] = storageRange(hydro);
  return minStorage + ((maxStorage - minStorage) * band) / STORAGE_BANDS;
}

/** The indices of the hydros whose water has a value per unit of energy: they can store it, and it makes power. */
export function valuedHydros(theCase: Case): number[] {
  const system = new System(theCase);
  return (theCase.hydros ?? [])
    .map(storageRange)
    .flatMap(([minStorage, maxStorage], hydro) =>
      maxStorage > minStorage && system.energyPerFlow(hydro) > 0 ? [hydro] : [],
    );
}
