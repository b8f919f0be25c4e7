import { caseCalendar, nameSeason, seasonOf, type Case } from '../../../../engine/case';
import type { Format } from '../../../kit/words/format';
import { text } from './text';

/** What keeps a case's costs from being set against the baseline's, as in "4 stages against 3". */
export function listMismatches(base: Case, edited: Case, format: Format): string[] {
  const t = text[format.language].mismatch;
  const [now, was] = [edited, base].map((theCase) => {
    const { horizon, units } = theCase;
    const season = seasonOf(horizon, 0);
    const { period, start } = caseCalendar(theCase);
    return {
      stages: horizon.reportStages ?? horizon.stages,
      season,
      start: period && start === season ? nameSeason(period, season, format.language) : t.season(season + 1),
      money: units?.money,
    };
  });
  return [
    now.stages !== was.stages && t.stages(now.stages, was.stages),
    now.season !== was.season && t.start(now.start, was.start),
    now.money !== was.money && t.money(now.money || t.noCurrency, was.money || t.noCurrency),
  ].filter((words) => words !== false);
}
