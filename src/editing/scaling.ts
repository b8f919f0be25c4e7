import { clamp, tidy, mapValues } from '../engine/basics';
import {
  type CaseOpening,
  type Case,
  type Inflows,
  type Series,
  baseOf,
  isByStage,
  withParts,
  storageRange,
  groupKey,
  isInGroup,
  plantGroups,
  type PlantGroup,
  copiesAmong,
} from '../engine/case';
import { DEPARTURE_NOISE, listsRain, mapDepartures } from './rain-spread';

/** A set of numbers in a case that one slider multiplies. */
export type Scaling =
  { of: 'cost'; group: PlantGroup } | { of: 'demand' | 'wind' | 'inflow' | 'spread' | 'storage' };

/** One number under a scaling. */
export interface ScaledValue {
  /** Finds it again in another version of the case. Always has a colon, so it is safe as a property name. */
  key: string;
  value: number;
  /** The range that the case allows it, where there is one. */
  range?: [number, number];
  /** How far off it may be, where it is derived from rounded numbers. */
  noise?: number;
}

type ValueMap = (scaled: ScaledValue) => number;

export function scalingKey(scaling: Scaling): string {
  return scaling.of === 'cost' ? groupKey(scaling.group) : scaling.of;
}

/** The scalings that have something to scale in this case. */
export function scalingsOf(theCase: Case): Scaling[] {
  const scalings: Scaling[] = plantGroups(theCase).map((group) => ({ of: 'cost', group }));
  if (theCase.buses.some((bus) => bus.demand)) scalings.push({ of: 'demand' });
  if (theCase.renewables?.length) scalings.push({ of: 'wind' });
  if (theCase.hydros?.length) scalings.push({ of: 'inflow' }, { of: 'storage' });
  if (listsRain(theCase)) scalings.push({ of: 'spread' });
  return scalings;
}

/** The case with the scaling's numbers multiplied. Starting storage stays within its reservoir. */
export function scaleCase(theCase: Case, scaling: Scaling, factor: number): Case {
  return mapScaled(theCase, scaling, ({ value, range }) => times(value, factor, range));
}

export function times(value: number, factor: number, range?: ScaledValue['range']): number {
  const product = factor === 1 ? value : tidy(value * factor);
  return range ? clamp(product, range[0], range[1]) : product;
}

export function scaledValues(theCase: Case, scaling: Scaling): ScaledValue[] {
  const values: ScaledValue[] = [];
  mapScaled(theCase, scaling, (scaled) => {
    values.push(scaled);
    return scaled.value;
  });
  return values;
}

export function mapScaled(theCase: Case, scaling: Scaling, map: ValueMap): Case {
  const { buses, thermals, hydros, renewables, inflows } = theCase;
  switch (scaling.of) {
    case 'cost':
      return {
        ...theCase,
        thermals: thermals.map((plant) =>
          isInGroup(plant, scaling.group) ? { ...plant, cost: mapSeries(plant.cost, plant.id, map) } : plant,
        ),
      };
    case 'demand':
      return {
        ...theCase,
        buses: buses.map((bus) =>
          bus.demand ? { ...bus, demand: mapSeries(bus.demand, bus.id, map) } : bus,
        ),
      };
    case 'wind':
      if (!renewables) return theCase;
      return {
        ...theCase,
        renewables: renewables.map((farm) => ({
          ...farm,
          available: mapSeries(farm.available, farm.id, map),
        })),
      };
    case 'inflow':
      return inflows ? { ...theCase, inflows: mapInflows(inflows, map) } : theCase;
    case 'spread':
      if (inflows?.kind !== 'scenarios') return theCase;
      return {
        ...theCase,
        inflows: mapDepartures(inflows, (value, key) => map({ key, value, noise: DEPARTURE_NOISE })),
      };
    case 'storage':
      if (!hydros) return theCase;
      return {
        ...theCase,
        hydros: hydros.map((hydro) => ({
          ...hydro,
          initialStorage: map({
            key: `:${hydro.id}`,
            value: hydro.initialStorage,
            range: storageRange(hydro, theCase.horizon),
          }),
        })),
      };
  }
}

/** The base has the keys of a plain series, so a slider keeps its place as rules come and go. */
function mapSeries(series: Series, key: string, map: ValueMap): Series {
  if (typeof series === 'number') return map({ key: `:${key}`, value: series });
  if (Array.isArray(series)) return mapList(series, key, map);
  if (isByStage(series)) return { byStage: mapList(series.byStage, `stage:${key}`, map) };
  return withParts(series, {
    base: baseOf(mapSeries(series.base, key, map)),
    spells: series.spells?.map((spell) => ({
      ...spell,
      value: map({ key: `spell ${spell.from}-${spell.to}:${key}`, value: spell.value }),
    })),
  });
}

function mapList(values: number[], key: string, map: ValueMap): number[] {
  return values.map((value, index) => map({ key: `${index}:${key}`, value }));
}

/** Maps all that is measured in flow, so that every sampled inflow scales by the same factor. */
function mapInflows(inflows: Inflows, map: ValueMap): Inflows {
  const mapFlows = (flows: Record<string, number>, place: string) =>
    mapValues(flows, (value, hydro) => map({ key: `${place}:${hydro}`, value }));
  /** Copies of an opening share its keys, so a slider keeps its place when they are made. */
  function mapOpenings<Table extends string, T extends CaseOpening & Record<Table, Record<string, number>>>(
    openings: T[],
    table: Table,
    place: string,
  ): T[] {
    const copies = copiesAmong(
      openings,
      openings.map((opening) => opening[table]),
    );
    return openings.map((opening, index) => ({
      ...opening,
      [table]: mapFlows(opening[table], `${place}.${Math.floor(index / copies)}`),
    }));
  }

  if (inflows.kind === 'scenarios') {
    const seasons = inflows.seasons.map((openings, season) => mapOpenings(openings, 'inflow', `${season}`));
    return { ...inflows, seasons };
  }
  return {
    ...inflows,
    initial: mapValues(inflows.initial, (lags, hydro) => mapList(lags, hydro, map)),
    seasons: inflows.seasons.map((model, season) => ({
      ...model,
      mean: mapFlows(model.mean, `mean${season}`),
      openings:
        inflows.noise === 'multiplicative'
          ? model.openings
          : mapOpenings(model.openings, 'noise', `noise${season}`),
    })),
  };
}
