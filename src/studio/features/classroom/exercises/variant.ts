import {
  cyclic,
  openingCounts,
  plantPrice,
  seasonOf,
  seriesAt,
  type Case,
  type Series,
} from '../../../../engine/case';
import { extraTermsIn, type ExtraTerm } from '../extra-terms';
import { mapValues, tidy } from '../../../../engine/basics';
import { uniform } from '../../../../engine/classroom';
import { markOf } from '../../../state/mark';

/** The most that can be dispatched by hand in a few minutes. */
export const HAND_LIMITS = { buses: 2, lines: 1, hydros: 2, thermals: 5, openings: 5 };
const BY_HAND: ExtraTerm[] = ['leadStages', 'renewables', 'demandFactor'];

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
  return extraTermsIn(theCase).every((term) => BY_HAND.includes(term)) ? undefined : 'finerTerms';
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

/** All that a case's exercises are drawn from: its last stage, as a case of its own. Flows are the volumes that they fill, and prices include carbon. */
function lastStage(theCase: Case): Case {
  const { format, name, units, horizon, buses, lines, hydros, thermals, renewables, inflows } = theCase;
  const { stages, hoursPerStage, volumePerFlow = 1 } = horizon;
  const exact = (series: Series) => seriesAt(series, horizon, stages - 1);
  const last = (series: Series, factor = 1) => shown(factor * exact(series));
  return {
    format,
    name,
    units,
    horizon: { stages: 1, hoursPerStage },
    buses: buses.map(({ id, demand = 0, deficit }) => ({
      id,
      demand: exact(demand),
      deficit: deficit?.map((tier) => ({ ...tier, cost: shown(tier.cost) })),
    })),
    lines: lines?.map(({ id, from, to, capacity, reverseCapacity = capacity }) => ({
      id,
      from,
      to,
      capacity: last(capacity),
      reverseCapacity: last(reverseCapacity),
    })),
    hydros: hydros?.map(({ id, bus, downstream, productivity = 1, minStorage = 0, ...hydro }) => ({
      id,
      bus,
      downstream,
      minStorage: last(minStorage),
      maxStorage: last(hydro.maxStorage),
      initialStorage: last(minStorage),
      maxTurbine: last(hydro.maxTurbine, volumePerFlow),
      productivity: shown(productivity / volumePerFlow),
    })),
    thermals: thermals.map((plant) => ({
      id: plant.id,
      bus: plant.bus,
      firstStage: plant.firstStage,
      min: last(plant.min ?? 0),
      max: last(plant.max),
      cost: plantPrice(theCase, plant, stages - 1),
    })),
    renewables: renewables?.map(({ id, bus, available }) => ({ id, bus, available: exact(available) })),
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

/** The same for two cases that set the same exercises, so that a handout can be matched with its key. */
export const exerciseMark = (theCase: Case) => markOf({ ...lastStage(theCase), name: undefined });

/** A seed holds 32 bits. The digits of a variant beyond these go in the stream. */
const SEEDS = 1e9;

/** A case's last stage with other storages, demands, prices and wind. It has no future, so it can be dispatched by merit order. */
export function drawStage(theCase: Case, variant: number, attempt: number): Case {
  const stage = lastStage(theCase);
  let draws = 0;
  function between(low: number, high: number, size: number): number {
    const step = roundStep(size);
    if (step === 0) return low;
    const [first, final] = [Math.ceil(tidy(low / step)), Math.floor(tidy(high / step))];
    const draw = uniform(variant % SEEDS, Math.floor(variant / SEEDS), attempt, draws++);
    return shown(step * (first + Math.floor(draw * (final - first + 1))));
  }
  function around(usual: Series | undefined, least: number, most: number, steps: number): number {
    const times = (factor: number) => shown(factor * Number(usual));
    return between(times(least), times(most), times(1) / steps);
  }

  return {
    ...stage,
    buses: stage.buses.map((bus) => ({ ...bus, demand: around(bus.demand, 0.7, 1.3, 20) })),
    hydros: stage.hydros?.map((hydro) => {
      const [low, high] = [Number(hydro.minStorage), Number(hydro.maxStorage)];
      return { ...hydro, initialStorage: between(low + (high - low) / 50, high, (high - low) / 20) };
    }),
    thermals: stage.thermals.map((plant) => ({ ...plant, cost: around(plant.cost, 0.6, 1.5, 10) })),
    renewables: stage.renewables?.map((farm) => ({
      ...farm,
      available: around(farm.available, 0.5, 1.5, 2),
    })),
  };
}
