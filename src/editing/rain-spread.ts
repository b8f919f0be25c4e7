import { probabilitiesOf, type Case, type ScenarioInflows, copiesAmong } from '../engine/case';
import { entryOf, mapValues } from '../engine/basics';

// How uncertain the rain is: each opening's departure from its season's mean, as a share of that mean.
// Shares stay as they are when all inflows are scaled, so the two edits don't disturb each other.

/** A departure is a difference of rounded flows, so it is known only to within this much. */
export const DEPARTURE_NOISE = 1e-10;

type Season = ScenarioInflows['seasons'][number];
type DepartureMap = (departure: number, key: string) => number;

/** Whether the case lists several inflows for some season, even if they are all alike for now. */
export function listsRain({ hydros, inflows }: Case): boolean {
  return (
    Boolean(hydros?.length) &&
    inflows?.kind === 'scenarios' &&
    inflows.seasons.some(({ length }) => length > 1)
  );
}

/** Keeps each mean. A hydro's flows spread no further than makes the driest zero. */
export function mapDepartures(inflows: ScenarioInflows, map: DepartureMap): ScenarioInflows {
  const seasons = inflows.seasons.map((openings, season) => {
    const copies = copiesAmong(
      openings,
      openings.map(({ inflow }) => inflow),
    );
    const flows = mapValues(openings[0].inflow, (_, hydro) =>
      spreadFlows(openings, hydro, (departure, opening) =>
        map(departure, `${season}.${Math.floor(opening / copies)}:${hydro}`),
      ),
    );
    return openings.map((opening, index) => ({
      ...opening,
      inflow: mapValues(opening.inflow, (flow, hydro) => entryOf(flows, hydro)?.[index] ?? flow),
    }));
  });
  return { ...inflows, seasons };
}

function spreadFlows(openings: Season, hydro: string, map: (departure: number, opening: number) => number) {
  const probabilities = probabilitiesOf(openings);
  const meanOf = (values: number[]) => values.reduce((sum, value, at) => sum + probabilities[at] * value, 0);
  const flows = openings.map(({ inflow }) => entryOf(inflow, hydro) ?? 0);
  const mean = meanOf(flows);
  // Net flows that go below zero have no such shares.
  if (mean <= 0 || flows.some((flow) => flow < 0)) return flows;

  const before = flows.map((flow) => withoutNoise(flow / mean - 1));
  const after = before.map(map);
  if (after.every((departure, at) => departure === before[at])) return flows;
  const drift = meanOf(after);
  const excess = Math.max(1, drift - Math.min(...after));
  // Rounded, so that a round flow comes back round through a mean that isn't.
  return after.map((departure) =>
    Number((mean * withoutNoise(1 + (departure - drift) / excess)).toPrecision(12)),
  );
}

function withoutNoise(share: number): number {
  return Math.abs(share) < DEPARTURE_NOISE ? 0 : share;
}

/** The factor on the spread at which the driest inflow reaches zero; infinite if the rain is certain. */
export function widestSpread({ inflows }: Pick<Case, 'inflows'>): number {
  let driest = 0;
  if (inflows?.kind === 'scenarios')
    mapDepartures(inflows, (departure) => {
      driest = Math.max(driest, -departure);
      return departure;
    });
  return Number((1 / driest).toPrecision(9));
}
