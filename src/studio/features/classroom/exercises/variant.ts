import {
  additionsIn,
  cyclic,
  openingCounts,
  seasonOf,
  seriesAt,
  type Addition,
  type Case,
  type Series,
} from '../../../../engine/case';
import { mapValues, tidy } from '../../../../engine/basics';
import { uniform } from '../../../../engine/classroom';

export const MOST_VARIANT = 999_999_999;

/** The most that can be dispatched by hand in a few minutes. */
export const HAND_LIMITS = { buses: 2, lines: 1, hydros: 2, thermals: 5, openings: 5 };
const BY_HAND: Addition[] = ['leadStages', 'renewables', 'demandFactor'];

export type Obstacle = 'tooLarge' | 'memory' | 'finerTerms';

/** Why a case's last stage can't be worked by hand. */
export function obstacleIn(theCase: Case): Obstacle | undefined {
  const { horizon, buses, lines = [], hydros = [], thermals, inflows } = theCase;
  const sizes: typeof HAND_LIMITS = {
    buses: buses.length,
    lines: lines.length,
    hydros: hydros.length,
    thermals: thermals.length,
    openings: inflows ? cyclic(openingCounts(inflows), seasonOf(horizon, horizon.stages - 1)) : 1,
  };
  if ((Object.keys(sizes) as (keyof typeof sizes)[]).some((name) => sizes[name] > HAND_LIMITS[name]))
    return 'tooLarge';
  if (inflows?.kind === 'par') return 'memory';
  return additionsIn(theCase).every((addition) => BY_HAND.includes(addition)) ? undefined : 'finerTerms';
}

/** No more digits than the picture shows, so that what is seen is what is solved. */
const shown = (value: number) =>
  Number(Math.abs(value) >= 1 && Math.abs(value) < 10 ? value.toFixed(1) : value.toPrecision(3));

/** The largest of 1, 2, 5, 10, 20… (or 0.5, 0.2…) that is no more than `size`. */
function roundStep(size: number): number {
  // Read from the digits, since logarithms may differ between browsers.
  const [digits, exponent] = size.toExponential(9).split('e');
  return Number(`${[5, 2, 1].find((step) => step <= Number(digits)) ?? 0}e${exponent}`);
}

/**
 * A case's last stage, as a case of its own with other storages, demands, prices and wind. It has no future, so it can
 * be dispatched by merit order. Flows are given as the volumes that they fill.
 */
export function drawStage(theCase: Case, variant: number, attempt: number): Case {
  const { format, name, units, horizon, buses, lines, hydros, thermals, renewables, inflows } = theCase;
  const { stages, hoursPerStage, volumePerFlow = 1 } = horizon;
  const last = (series: Series, factor = 1) => shown(factor * seriesAt(series, horizon, stages - 1));
  let draws = 0;
  function between(low: number, high: number, size: number): number {
    const step = roundStep(size);
    if (step === 0) return low;
    const [first, final] = [Math.ceil(tidy(low / step)), Math.floor(tidy(high / step))];
    return shown(step * (first + Math.floor(uniform(variant, 0, attempt, draws++) * (final - first + 1))));
  }

  return {
    format,
    name,
    units,
    horizon: { stages: 1, hoursPerStage },
    buses: buses.map(({ id, demand = 0, deficit }) => ({
      id,
      demand: between(last(demand, 0.7), last(demand, 1.3), last(demand) / 20),
      deficit: deficit?.map((tier) => ({ ...tier, cost: shown(tier.cost) })),
    })),
    lines: lines?.map(({ id, from, to, capacity, reverseCapacity = capacity }) => ({
      id,
      from,
      to,
      capacity: last(capacity),
      reverseCapacity: last(reverseCapacity),
    })),
    hydros: hydros?.map(({ id, bus, downstream, productivity = 1, minStorage = 0, ...hydro }) => {
      const [low, high] = [last(minStorage), last(hydro.maxStorage)];
      return {
        id,
        bus,
        downstream,
        minStorage: low,
        maxStorage: high,
        initialStorage: between(low + (high - low) / 50, high, (high - low) / 20),
        maxTurbine: last(hydro.maxTurbine, volumePerFlow),
        productivity: shown(productivity / volumePerFlow),
      };
    }),
    thermals: thermals.map(({ id, bus, firstStage, min = 0, max, cost }) => ({
      id,
      bus,
      firstStage,
      min: last(min),
      max: last(max),
      cost: between(last(cost, 0.6), last(cost, 1.5), last(cost) / 10),
    })),
    renewables: renewables?.map(({ id, bus, available }) => ({
      id,
      bus,
      available: between(last(available, 0.5), last(available, 1.5), last(available) / 2),
    })),
    inflows:
      inflows?.kind === 'scenarios'
        ? {
            kind: 'scenarios',
            seasons: [
              cyclic(inflows.seasons, seasonOf(horizon, stages - 1)).map((opening) => ({
                ...opening,
                inflow: mapValues(opening.inflow, (flow) => shown(flow * volumePerFlow)),
              })),
            ],
          }
        : undefined,
  };
}
