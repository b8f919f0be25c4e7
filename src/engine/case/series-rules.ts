import type { Message, Problem } from '../basics/message';
import type { Path } from '../basics/path';
import { inWords, joinMessages } from '../basics/wording';
import { CASE_LIMITS } from './limits';
import { itemsOf, LISTS, SERIES_FIELDS } from './lists';
import type { Case, Horizon, Series } from './schema';
import { hasRules, isDated, seasonOf, seriesAt, seriesEntries } from './series';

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
  const datedStages = all.some(hasRules) ? horizon.stages : Math.max(0, ...all.filter(isDated).map(lengthOf));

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

/** Every series that a case gives, and where it stands. */
export function* seriesIn(theCase: Case): Generator<[Path, Series]> {
  if (theCase.carbonPrice !== undefined) yield [['carbonPrice'], theCase.carbonPrice];
  for (const [block, { share }] of (theCase.horizon.blocks ?? []).entries())
    yield [['horizon', 'blocks', block, 'share'], share];
  for (const list of LISTS) {
    for (const [index, item] of itemsOf(theCase, list).entries()) {
      for (const field of SERIES_FIELDS[list]) {
        const series: Series | undefined = Reflect.get(item, field);
        if (series !== undefined) yield [[list, index, field], series];
      }
      for (const [block, factor] of (('blockFactors' in item && item.blockFactors) || []).entries())
        yield [[list, index, 'blockFactors', block], factor];
    }
  }
}

/** Spells that end before they begin, and growth that runs out of bounds. */
export function* ruleProblems(theCase: Case): Generator<Problem> {
  for (const [path, series] of seriesIn(theCase)) {
    if (!hasRules(series)) continue;
    for (const [index, { from, to = from }] of (series.spells ?? []).entries()) {
      if (to >= from) continue;
      const message = {
        en: `the spell ends in stage ${to}, before it begins in stage ${from}`,
        pt: `o intervalo termina no estágio ${to}, antes de começar no estágio ${from}`,
      };
      yield { path: [...path, 'spells', index], message };
    }
    const breach =
      series.growth && findBreach([series], theCase.horizon, ([value]) => value > CASE_LIMITS.magnitude);
    if (!breach) continue;
    const passes = inWords((n) => ({
      en: `grows past the limit of ${n(CASE_LIMITS.magnitude)}`,
      pt: `cresce além do limite de ${n(CASE_LIMITS.magnitude)}`,
    }));
    yield { path: [...path, 'growth'], message: joinMessages([passes, breach.when]) };
  }
}
