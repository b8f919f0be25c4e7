import { tidy } from '../../basics/numbers';
import { energiesPerFlow, storableEnergies } from '../../case/rivers';
import type { Case, Hydro } from '../../case/schema';
import { seriesAt, storageRange } from '../../case/series';

/** Water is valued in this many equal bands, from a store's lowest minimum to its highest maximum. */
export const STORAGE_BANDS = 20;

/** What is valued: a hydro's storage, by its index, or the energy stored in all of them. */
export type Store = number | 'total';

/** By hydro: what a unit of its storage yields on its way down. Water values are per unit of this energy. */
export function energiesPerStorage({ hydros = [], horizon }: Case): number[] {
  const { hoursPerStage = 1, volumePerFlow = 1 } = horizon;
  return energiesPerFlow(hydros).map((energy) => (energy * hoursPerStage) / volumePerFlow);
}

/** A hydro's own level, or all the hydros' as energy. */
function levelOf(theCase: Case, store: Store, storageOf: (hydro: Hydro) => number): number {
  const { hydros = [] } = theCase;
  if (store !== 'total') return storageOf(hydros[store]);
  return energiesPerStorage(theCase).reduce((sum, energy, at) => sum + energy * storageOf(hydros[at]), 0);
}

/** The levels at which the bands meet, from the bottom of the first to the top of the last. */
export function bandEdges(theCase: Case, store: Store): number[] {
  const [bottom, top] = [0, 1].map((end) =>
    levelOf(theCase, store, (hydro) => storageRange(hydro, theCase.horizon)[end]),
  );
  return Array.from(
    { length: STORAGE_BANDS + 1 },
    (_, band) => bottom + ((top - bottom) * band) / STORAGE_BANDS,
  );
}

/** By reported stage, the bands that its limits let the store end in: all, unless the limits change. Never none. */
export function bandsInUse(theCase: Case, store: Store): number[][] {
  const { horizon } = theCase;
  const { 0: bottom, [STORAGE_BANDS]: top } = bandEdges(theCase, store);
  return Array.from({ length: horizon.reportStages ?? horizon.stages }, (_, stage) => {
    const [from, to] = (['minStorage', 'maxStorage'] as const)
      .map((limit) => levelOf(theCase, store, (hydro) => seriesAt(hydro[limit] ?? 0, horizon, stage)))
      .map((level) => tidy((STORAGE_BANDS * (level - bottom)) / (top - bottom)));
    const first = Math.min(Math.floor(from), STORAGE_BANDS - 1);
    return Array.from({ length: Math.max(1, Math.ceil(to) - first) }, (_, band) => first + band);
  });
}

/** The indices of the hydros whose water has a value per unit of energy: they can store it, and it makes power. */
export function valuedHydros(theCase: Case): number[] {
  return storableEnergies(theCase).flatMap((energy, hydro) => (energy > 0 ? [hydro] : []));
}

/** The total, if there is more than one reservoir to add up, and then those that store most. */
export function valuedStores(theCase: Case): Store[] {
  const energies = storableEnergies(theCase);
  const hydros = valuedHydros(theCase).sort((a, b) => energies[b] - energies[a]);
  return hydros.length > 1 ? ['total', ...hydros] : hydros;
}
