import { seriesMax } from '../case/series';
import type { Dispatch } from '../model/dispatch';
import type { System } from '../model/system';
import type { PathSeries } from '../results/results';

export type Reader = (dispatch: Dispatch) => number;

/**
 * Every series that a simulation records. `make` gets each one's reader, always in the same order, so that those
 * who record the series and those who read them agree on their numbers.
 */
export function eachSeries<T>(system: System, make: (read: Reader) => T): PathSeries<T> {
  const { busCount, blockCount, source } = system;
  const byRegion = (ofBus: (bus: number) => Reader, ofSystem: Reader) => [
    ...Array.from({ length: busCount }, (_, bus) => make(ofBus(bus))),
    make(ofSystem),
  ];
  const hydros = [...system.reservoirs.keys()];
  const powers = (partOf: (dispatch: Dispatch) => Float64Array) =>
    byRegion(
      (bus) => (dispatch) => partOf(dispatch)[bus],
      (dispatch) => total(partOf(dispatch)),
    );
  const stored = (weightOf: (hydro: number) => number) => {
    const storedIn = (some: number[]): Reader => {
      const weights = some.map(weightOf);
      return ({ storage }) => {
        let sum = 0;
        for (let at = 0; at < some.length; at++) sum += weights[at] * storage[some[at]];
        return sum;
      };
    };
    return byRegion(
      (bus) => storedIn(hydros.filter((hydro) => system.reservoirs[hydro].bus === bus)),
      storedIn(hydros),
    );
  };
  // In the order of `QUANTITIES`.
  const all: PathSeries<T> = {
    fans: {
      firstStageThermal: powers((dispatch) => dispatch.firstStageThermal),
      secondStageThermal: powers((dispatch) => dispatch.secondStageThermal),
      hydro: powers((dispatch) => dispatch.hydro),
      deficit: byRegion(
        (bus) => (dispatch) => dispatch.deficit[bus] + dispatch.unservedLoad[bus],
        (dispatch) => total(dispatch.deficit) + total(dispatch.unservedLoad),
      ),
      spotPrice: byRegion(
        (bus) => (dispatch) => dispatch.spotPrice[bus],
        (dispatch) => weighByDemand(dispatch.spotPrice, dispatch.demand, 0, busCount),
      ),
      storage: stored(() => 1),
    },
  };

  if (system.storing.length > 0) {
    all.storedEnergy = stored((hydro) => system.energyPerStorage(hydro));
    all.storages = system.storing.map((hydro) => ({
      hydro: (source.hydros ?? [])[hydro].id,
      storage: make(({ storage }) => storage[hydro]),
    }));
  }
  if (source.renewables?.length)
    all.renewables = {
      output: powers((dispatch) => dispatch.renewable),
      curtailment: powers((dispatch) => dispatch.curtailment),
    };
  if (blockCount > 1) {
    all.blockPrices = Array.from({ length: blockCount }, (_, block) =>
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
  if (shortfalls.length > 0) all.outflowShortfalls = shortfalls;
  return all;
}

/** The readers alone, in that order. */
export function seriesReaders(system: System): Reader[] {
  const readers: Reader[] = [];
  eachSeries(system, (read) => readers.push(read));
  return readers;
}

function total(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

/** The mean of some buses' prices, by their demands; with no demand at all, they count alike. */
function weighByDemand(prices: Float64Array, demands: Float64Array, first: number, count: number): number {
  let demand = 0;
  let mean = 0;
  for (let at = first; at < first + count; at++) demand += demands[at];
  for (let at = first; at < first + count; at++)
    mean += prices[at] * (demand > 0 ? demands[at] / demand : 1 / count);
  return mean;
}
