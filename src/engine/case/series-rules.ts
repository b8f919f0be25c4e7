import type { Message } from '../basics/message';
import type { Horizon, Series } from './schema';
import { isDated, seasonOf, seriesAt, seriesEntries } from './series';

/** Where some series break a rule: their values there, and the words that say when. */
export interface Breach {
  values: number[];
  when?: Message;
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** The first season or stage in which the series' values, taken together, break a rule. */
export function findBreach(
  all: Series[],
  horizon: Horizon,
  breaks: (values: number[]) => boolean,
): Breach | undefined {
  const lengthOf = (series: Series) => seriesEntries(series).length;
  const cycles = all.filter((series) => !isDated(series)).map(lengthOf);
  const longest = Math.max(1, ...cycles);
  // Lists of unrelated lengths pair up anew on each round.
  const round = cycles.reduce(
    (common, length) =>
      common > horizon.stages ? common : (common * length) / commonDivisor(common, length),
    1,
  );
  const datedStages = Math.max(0, ...all.filter(isDated).map(lengthOf));

  const check = (from: Horizon, stages: number): Breach | undefined => {
    for (let stage = 0; stage < stages; stage++) {
      const values = all.map((series) => seriesAt(series, from, stage));
      if (!breaks(values)) continue;
      if (datedStages > 0)
        return { values, when: { en: `, in stage ${stage + 1}`, pt: `, no estágio ${stage + 1}` } };
      const season = seasonOf(from, stage) + 1;
      const when = { en: `, in season ${season}`, pt: `, no período ${season}` };
      return { values, when: longest > 1 ? when : undefined };
    }
    return undefined;
  };
  const everySeason = datedStages === 0 ? check({ ...horizon, firstSeason: 1 }, longest) : undefined;
  return everySeason ?? check(horizon, Math.min(horizon.stages, datedStages + round));
}
