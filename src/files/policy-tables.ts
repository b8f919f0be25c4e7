import { bandEdges, type RecordWindow, type Replay, type WaterValues } from '../engine/analysis';
import { seasonOf, type Case } from '../engine/case';
import type { TrainedName } from '../engine/study';
import type { Rows } from './csv';
import { withStageDates } from './stage-dates';

/** For hydros, by their storage; or for the total alone, by its energy. */
export function waterValueRows(theCase: Case, policy: TrainedName, stores: WaterValues[]): Rows {
  const { hydros = [], horizon, inflows } = theCase;
  const season = (stage: number) => (seasonOf(horizon, stage) % (inflows?.seasons.length ?? 1)) + 1;
  const rows = stores.flatMap(({ hydro, values }) => {
    const edges = bandEdges(theCase, hydro);
    const lead = hydro === 'total' ? [policy] : [policy, hydros[hydro].id];
    return values.flatMap((bands, stage) =>
      bands.map((value, band) => [...lead, stage + 1, season(stage), edges[band], edges[band + 1], value]),
    );
  });
  const header =
    stores[0].hydro === 'total'
      ? ['policy', 'stage', 'season', 'energyFrom', 'energyTo', 'waterValue']
      : ['policy', 'reservoir', 'stage', 'season', 'storageFrom', 'storageTo', 'waterValue'];
  return withStageDates(theCase, [header, ...rows]);
}

/** A stage is dated by the record's year, and not the case's. */
export function replayRows(
  theCase: Case,
  windows: RecordWindow[],
  replays: Replay[],
  synthetic: boolean,
): Rows {
  const header = ['record', 'policy', 'firstYear', 'measure', 'stage', 'value'];
  const tables = replays.flatMap(({ policy, simulation, traces, storedEnergy }) =>
    windows.map(({ firstYear }, window) => {
      const measures = { ...traces[window], ...(storedEnergy && { storedEnergy: storedEnergy[window] }) };
      const rows = [
        ['cost', undefined, simulation.pathCosts[window]],
        ...Object.entries(measures).flatMap(([measure, places]) =>
          places[places.length - 1].map((value, stage) => [measure, stage + 1, value]),
        ),
      ].map((row) => [synthetic ? 'synthetic' : 'imported', policy, firstYear, ...row]);
      return withStageDates({ ...theCase, horizon: { ...theCase.horizon, firstYear } }, [header, ...rows]);
    }),
  );
  return [tables[0][0], ...tables.flatMap((table) => table.slice(1))];
}
