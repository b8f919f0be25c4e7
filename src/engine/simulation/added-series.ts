import { seriesMax } from '../case/series';
import type { Dispatch } from '../model/dispatch';
import type { System } from '../model/system';
import type { AddedSeries } from '../results/results';

export type Reader = (dispatch: Dispatch) => number;

/**
 * The series that only some cases have. `make` gets each one's reader, always in the same order, so that those
 * who record the series and those who summarise them agree on their numbers.
 */
export function addedSeries<T>(system: System, make: (read: Reader) => T): AddedSeries<T> {
  const { busCount, blockCount, source } = system;
  const byRegion = (ofBus: (bus: number) => Reader, ofSystem: Reader) => [
    ...Array.from({ length: busCount }, (_, bus) => make(ofBus(bus))),
    make(ofSystem),
  ];
  const powers = (part: 'renewable' | 'curtailment') =>
    byRegion(
      (bus) => (dispatch) => dispatch[part][bus],
      (dispatch) => dispatch[part].reduce((sum, power) => sum + power, 0),
    );
  const added: AddedSeries<T> = {};

  if (system.storing.length > 0) {
    const storedIn = (hydros: number[]): Reader => {
      const energies = hydros.map((hydro) => system.energyPerStorage(hydro));
      return ({ storage }) => {
        let energy = 0;
        for (let at = 0; at < hydros.length; at++) energy += energies[at] * storage[hydros[at]];
        return energy;
      };
    };
    const all = [...system.reservoirs.keys()];
    added.storedEnergy = byRegion(
      (bus) => storedIn(all.filter((hydro) => system.reservoirs[hydro].bus === bus)),
      storedIn(all),
    );
    added.storages = system.storing.map((hydro) => ({
      hydro: (source.hydros ?? [])[hydro].id,
      storage: make(({ storage }) => storage[hydro]),
    }));
  }
  if (source.renewables?.length)
    added.renewables = { output: powers('renewable'), curtailment: powers('curtailment') };
  if (blockCount > 1) {
    added.blockPrices = Array.from({ length: blockCount }, (_, block) =>
      byRegion(
        (bus) => (dispatch) => dispatch.blockPrices[block * busCount + bus],
        (dispatch) => weighByDemand(dispatch.blockPrices, dispatch.blockDemands, block * busCount, busCount),
      ),
    );
  }
  const shortfalls = (source.hydros ?? []).flatMap(({ id, minOutflow = 0 }, hydro) =>
    seriesMax(minOutflow) > 0
      ? { hydro: id, flow: make((dispatch) => dispatch.outflowShortfall[hydro]) }
      : [],
  );
  if (shortfalls.length > 0) added.outflowShortfalls = shortfalls;
  return added;
}

/** The mean of some buses' prices, by their demands; with no demand at all, they count alike. */
export function weighByDemand(
  prices: Float64Array,
  demands: Float64Array,
  first: number,
  count: number,
): number {
  let total = 0;
  let mean = 0;
  for (let at = first; at < first + count; at++) total += demands[at];
  for (let at = first; at < first + count; at++)
    mean += prices[at] * (total > 0 ? demands[at] / total : 1 / count);
  return mean;
}
