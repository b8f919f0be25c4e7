import { widestDistance, type StudyResult } from '../../../engine/study';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import type { CaseFormat } from '../../kit/words';
import { isOptimal, iterationsShown } from '../../state/outcome';
import { text } from './text';

/** What the intervals cover. */
export function describeTrust(result: StudyResult, format: CaseFormat): string {
  const t = text[format.language].trust;
  const [simulation] = Object.values(result.simulations);
  if (!simulation) return '';
  const paths = format.number(simulation.pathCosts.length);
  if (!hasTellingCosts(result)) return t.sketched(paths);
  const count = iterationsShown(result);
  const effort = (result.rounds ? t.cuts : t.iterations)(format.number(count), count === 1);
  const distance = widestDistance(result);
  return [
    simulation.exact ? t.exact(paths) : t.sampled(paths),
    isOptimal(result) ? t.optimal : t.unfinished(effort, distance && format.percent(Math.abs(distance.mean))),
  ].join(' ');
}
