import { mapValues } from '../basics/records';
import { energiesPerFlow } from '../case/rivers';
import type { Case } from '../case/schema';
import { storageRange } from '../case/series';
import { QUANTITIES, type Fan, type PathSeries } from './results';

export const SERIES_QUANTITIES = [
  ...QUANTITIES,
  'storedEnergy',
  'percentFull',
  'renewable',
  'curtailment',
  'outflowShortfall',
] as const;

/** Names one fan. Without a `bus` or a `hydro`, it is the whole system's. */
export interface SeriesName {
  quantity: (typeof SERIES_QUANTITIES)[number];
  bus?: string;
  /** For `storage`, `storedEnergy`, `percentFull` and `outflowShortfall`. */
  hydro?: string;
  /** For `spotPrice`. */
  block?: string;
}

/** What is recorded, and how it turns into what was asked for. */
interface Picked<T> {
  recorded: T | undefined;
  convert?(value: number): number;
}

function pickOfHydro<T>(
  { hydros = [], horizon }: Case,
  all: PathSeries<T>,
  { quantity, hydro: id }: SeriesName,
): Picked<T> {
  if (quantity === 'outflowShortfall')
    return { recorded: all.outflowShortfalls?.find(({ hydro }) => hydro === id)?.flow };
  const at = hydros.findIndex((hydro) => hydro.id === id);
  const recorded = all.storages?.find(({ hydro }) => hydro === id)?.storage;
  if (at < 0 || quantity === 'storage') return { recorded };
  if (quantity === 'percentFull') {
    const [least, most] = storageRange(hydros[at], horizon);
    return { recorded, convert: (storage) => (100 * (storage - least)) / (most - least || 1) };
  }
  const energy = (energiesPerFlow(hydros)[at] * (horizon.hoursPerStage ?? 1)) / (horizon.volumePerFlow ?? 1);
  return {
    recorded: quantity === 'storedEnergy' ? recorded : undefined,
    convert: (storage) => energy * storage,
  };
}

/** `recorded` is undefined if the case has no such series. */
export function pickSeries<T>(theCase: Case, all: PathSeries<T>, name: SeriesName): Picked<T> {
  const { quantity, bus, hydro, block } = name;
  const { buses, horizon } = theCase;
  if (hydro !== undefined)
    return block === undefined ? pickOfHydro(theCase, all, name) : { recorded: undefined };
  const inBlock = all.blockPrices?.[horizon.blocks?.findIndex(({ id }) => id === block) ?? -1];
  const byPlace: Partial<Record<SeriesName['quantity'], T[]>> =
    block === undefined
      ? {
          ...all.fans,
          storedEnergy: all.storedEnergy,
          renewable: all.renewables?.output,
          curtailment: all.renewables?.curtailment,
        }
      : { spotPrice: inBlock };
  return {
    recorded: byPlace[quantity]?.[bus === undefined ? buses.length : buses.findIndex(({ id }) => id === bus)],
  };
}

export function fanOf(theCase: Case, simulation: PathSeries, name: SeriesName): Fan | undefined {
  const { recorded, convert } = pickSeries(theCase, simulation, name);
  return recorded && convert ? (mapValues(recorded, (values) => values.map(convert)) as Fan) : recorded;
}
