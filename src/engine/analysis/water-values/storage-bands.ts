import { tidy } from '../../basics/numbers';
import type { Case, Horizon, Hydro } from '../../case/schema';
import { hasRoomToStore, seriesAt, storageRange } from '../../case/series';
import { System } from '../../model/system';

/** Water is valued in this many equal bands, from a reservoir's lowest minimum to its highest maximum. */
export const STORAGE_BANDS = 20;

/** The storage at the bottom of a band. */
export function bandFloor(hydro: Hydro, band: number): number {
  const [minStorage, maxStorage] = storageRange(hydro);
  return minStorage + ((maxStorage - minStorage) * band) / STORAGE_BANDS;
}

/** The bands that a stage's own limits let the reservoir end in: all, unless the limits change. Never none. */
export function bandsInUse(hydro: Hydro, horizon: Horizon, stage: number): number[] {
  const [bottom, top] = storageRange(hydro);
  const [from, to] = [hydro.minStorage ?? 0, hydro.maxStorage].map((limit) =>
    tidy((STORAGE_BANDS * (seriesAt(limit, horizon, stage) - bottom)) / (top - bottom)),
  );
  const first = Math.min(Math.floor(from), STORAGE_BANDS - 1);
  return Array.from({ length: Math.max(1, Math.ceil(to) - first) }, (_, band) => first + band);
}

/** The indices of the hydros whose water has a value per unit of energy: they can store it, and it makes power. */
export function valuedHydros(theCase: Case): number[] {
  const system = new System(theCase);
  return (theCase.hydros ?? []).flatMap((one, hydro) =>
    hasRoomToStore(one) && system.energyPerFlow(hydro) > 0 ? [hydro] : [],
  );
}
