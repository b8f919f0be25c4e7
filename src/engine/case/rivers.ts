import { median } from '../basics/numbers';
import type { Case, Hydro } from './schema';
import { hasRoomToStore, seriesAt, storageRange } from './series';

/** The id of the hydro that gets this one's spill, unless it leaves the system. */
export function spillTarget({ spillTo, downstream }: Hydro): string | undefined {
  return spillTo === undefined ? downstream : (spillTo ?? undefined);
}

/** By hydro: a value that is made of its own and of those of the hydros that get its turbined water and its spill. */
export function downRivers(
  hydros: Hydro[],
  valueOf: (hydro: number, turbinedTo: number, spilledTo: number) => number,
): number[] {
  const indices = new Map<string | undefined, number>(hydros.map(({ id }, hydro) => [id, hydro]));
  const values: number[] = [];
  const at = (hydro?: number): number =>
    hydro === undefined
      ? 0
      : (values[hydro] ??= valueOf(
          hydro,
          at(indices.get(hydros[hydro].downstream)),
          at(indices.get(spillTarget(hydros[hydro]))),
        ));
  return hydros.map((_, hydro) => at(hydro));
}

/** By hydro: the power that a unit of flow yields on its way down through the turbines. */
export const energiesPerFlow = (hydros: Hydro[]) =>
  downRivers(hydros, (hydro, below) => (hydros[hydro].productivity ?? 1) + below);

/** The same by the best route, spill included. Water that yields nothing must still be weighed against power. */
export function nominalEnergies(hydros: Hydro[]): number[] {
  const energies = downRivers(hydros, (hydro, below, spilled) =>
    Math.max((hydros[hydro].productivity ?? 1) + below, spilled),
  );
  const typical = median(energies) || 1;
  return energies.map((energy) => energy || typical);
}

/** By hydro: the energy that the water between its limits would yield on its way down the river. */
export function storableEnergies({ hydros = [], horizon }: Case): number[] {
  const { hoursPerStage = 1, volumePerFlow = 1 } = horizon;
  return energiesPerFlow(hydros).map((energy, hydro) => {
    const [least, most] = storageRange(hydros[hydro], horizon);
    return ((most - least) * energy * hoursPerStage) / volumePerFlow;
  });
}

/** The reservoirs, from the one that can store most energy, and then the run-of-river plants in the case's order. */
export function hydrosByStorage(theCase: Case): Hydro[] {
  const energies = storableEnergies(theCase);
  return (theCase.hydros ?? [])
    .map((hydro, at) => ({ hydro, rank: hasRoomToStore(hydro) ? energies[at] : -1 }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ hydro }) => hydro);
}

/** It stores nothing and makes no power: its `maxTurbine` is the flow that it can carry. */
export const isCanal = (hydro: Hydro) => hydro.productivity === 0 && !hasRoomToStore(hydro);

/** The stored energy, as `finalValue` counts it, when every hydro is at its maximum after the last stage. */
export function storedEnergyWhenFull({ hydros = [], horizon }: Case): number {
  const { stages, hoursPerStage = 1, volumePerFlow = 1 } = horizon;
  const held = energiesPerFlow(hydros).map(
    (energy, at) => energy * seriesAt(hydros[at].maxStorage, horizon, stages - 1),
  );
  return (held.reduce((sum, energy) => sum + energy, 0) * hoursPerStage) / volumePerFlow;
}
