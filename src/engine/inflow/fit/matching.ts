import { simplify } from '../../basics/wording';
import type { InflowRecord } from './record';

/** Where a hydro's inflow comes from. */
export interface Match {
  hydro: string;
  /** Null for a hydro with no inflow of its own; absent while nothing is matched. */
  series?: string | null;
  /** Converts units, or shares one series among several hydros. */
  factor: number;
}

const SUBSYSTEMS = new Map(
  Object.entries({
    se: 'sudeste southeast seco',
    s: 'sul south',
    ne: 'nordeste northeast',
    n: 'norte north',
  }).flatMap(([id, names]) => names.split(' ').map((name) => [name, id])),
);

function keyOf(name: string): string {
  const simple = simplify(name);
  return SUBSYSTEMS.get(simple) ?? simple;
}

/** The one series named as the hydro is, or else the one with that name as a word: `inflow-SE` for `SE`. */
function guessSeries(hydro: string, names: string[]): string | undefined {
  const key = keyOf(hydro);
  const tests = [
    (name: string) => name === hydro,
    (name: string) => keyOf(name) === key,
    (name: string) => name.split(/[^\p{L}\p{N}]+/u).some((word) => word !== '' && keyOf(word) === key),
  ];
  for (const test of tests) {
    const found = names.filter(test);
    if (found.length > 0) return found.length === 1 ? found[0] : undefined;
  }
  return undefined;
}

/** A match for each hydro: the user's choice where it still stands, and otherwise a guess from the names. */
export function matchHydros(hydros: string[], record: InflowRecord, chosen: Match[]): Match[] {
  const names = record.series.map(({ name }) => name);
  return hydros.map((hydro) => {
    const choice = chosen.find((match) => match.hydro === hydro);
    if (choice?.series === null || (choice?.series !== undefined && names.includes(choice.series)))
      return choice;
    const onlyPair = hydros.length === 1 && names.length === 1;
    return { hydro, series: onlyPair ? names[0] : guessSeries(hydro, names), factor: 1 };
  });
}

/** The record with a series for each of the matches, named by its hydro; zeros for one that has no series. */
export function recordByHydro(record: InflowRecord, matches: Match[]): InflowRecord {
  const series = matches.map(({ hydro, series: name, factor }) => {
    const values =
      record.series.find((one) => one.name === name)?.values ?? record.series[0].values.map(() => 0);
    return { name: hydro, values: values.map((value) => value && value * factor) };
  });
  return { firstYear: record.firstYear, series };
}
