import { bandFloor, type RecordWindow, type Replay, type WaterValues } from '../engine/analysis';
import { seasonOf, type Case } from '../engine/case';
import type { TrainedName } from '../engine/study';
import type { Rows } from './csv';
import { withStageDates } from './stage-dates';

export function waterValueRows(theCase: Case, policy: TrainedName, reservoirs: WaterValues[]): Rows {
  const { hydros = [], horizon, inflows } = theCase;
  const season = (stage: number) => (seasonOf(horizon, stage) % (inflows?.seasons.length ?? 1)) + 1;
  const rows = reservoirs.flatMap(({ hydro: index, values }) => {
    const hydro = hydros[index];
    return values.flatMap((bands, stage) =>
      bands.map((value, band) => [
        ...[policy, hydro.id, stage + 1, season(stage)],
        ...[bandFloor(hydro, band), bandFloor(hydro, band + 1), value],
      ]),
    );
  });
  return withStageDates(theCase, [
    ['policy', 'reservoir', 'stage', 'season', 'storageFrom', 'storageTo', 'waterValue'],
    ...rows,
  ]);
}

export function replayRows(windows: RecordWindow[], replays: Replay[], synthetic: boolean): Rows {
  const rows = replays.flatMap(({ policy, simulation, traces }) =>
    windows.flatMap(({ firstYear }, window) =>
      [
        ['cost', undefined, simulation.pathCosts[window]],
        ...Object.entries(traces[window]).flatMap(([quantity, places]) =>
          places[places.length - 1].map((value, stage) => [quantity, stage + 1, value]),
        ),
      ].map((row) => [synthetic ? 'synthetic' : 'imported', policy, firstYear, ...row]),
    ),
  );
  return [['record', 'policy', 'firstYear', 'measure', 'stage', 'value'], ...rows];
}
