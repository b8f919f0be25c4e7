import { simplify } from '../../basics/wording';
import { spillTarget } from '../../case/rivers';
import type { Case } from '../../case/schema';
import type { InflowRecord } from './record';
import { present } from './statistics';

/** Where a hydro's inflow comes from. */
export interface Match {
  hydro: string;
  /** Null for a hydro with no inflow of its own; absent while nothing is matched. */
  series?: string | null;
  /** Other series that are added to it, such as a lake's that has no dam. */
  plus?: string[];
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

/** The hydros to which the case gives no water but what comes from upstream. */
export function fedFromUpstream({ hydros = [], inflows }: Case): string[] {
  const below = new Set(hydros.flatMap((hydro) => [hydro.downstream, spillTarget(hydro)]));
  const hasInflow = (id: string) =>
    inflows?.kind === 'par'
      ? inflows.seasons.some(({ mean }) => mean[id] !== 0)
      : inflows?.seasons.some((openings) => openings.some(({ inflow }) => inflow[id] !== 0));
  return hydros.map(({ id }) => id).filter((id) => below.has(id) && !hasInflow(id));
}

/**
 * A match for each hydro: the user's choice where it still stands, and otherwise a guess from the names.
 * Those of `mayLackOne` that no name suits get no inflow.
 */
export function matchHydros(
  hydros: string[],
  record: InflowRecord,
  chosen: Match[],
  mayLackOne: string[] = [],
): Match[] {
  const names = record.series.map(({ name }) => name);
  return hydros.map((hydro) => {
    const choice = chosen.find((match) => match.hydro === hydro);
    if (choice && choice.series !== undefined && seriesOf(choice).every((name) => names.includes(name)))
      return choice;
    const onlyPair = hydros.length === 1 && names.length === 1;
    const guess = onlyPair ? names[0] : guessSeries(hydro, names);
    return { hydro, series: guess ?? (mayLackOne.includes(hydro) ? null : undefined), factor: 1 };
  });
}

/** The names of the series that a hydro takes. */
export function seriesOf({ series, plus = [] }: Match): string[] {
  return series ? [series, ...plus] : [];
}

/** The names of the series that no hydro takes. */
export function unusedSeries({ series }: InflowRecord, matches: Match[]): string[] {
  const used = new Set(matches.flatMap(seriesOf));
  return series.map(({ name }) => name).filter((name) => !used.has(name));
}

/** The record with a series for each of the matches, named by its hydro; zeros for one that has no series. */
export function recordByHydro(record: InflowRecord, matches: Match[]): InflowRecord {
  const series = matches.map((match) => {
    const taken = seriesOf(match).flatMap((name) => record.series.find((one) => one.name === name) ?? []);
    const values = record.series[0].values.map((_, step) => {
      const parts = present(taken.map((one) => one.values[step]));
      return parts.length < taken.length ? null : match.factor * parts.reduce((sum, part) => sum + part, 0);
    });
    return { name: match.hydro, values };
  });
  return { ...record, series };
}
