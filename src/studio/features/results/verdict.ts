import { widestDistance, type StudyResult } from '../../../engine/study';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import type { CaseFormat } from '../../kit/words';
import { isOptimal, iterationsShown } from '../../state/outcome';
import { verdictText } from './verdict-text';

const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' ');

/** What stands in a verdict's place until there is a whole result. */
export function describeWait(result: StudyResult, format: CaseFormat, busy: boolean): string | undefined {
  const t = verdictText[format.language];
  if (result.quality !== 'preview' || (!busy && Object.keys(result.simulations).length === 0))
    return undefined;
  return sentences(t.tooEarly, !busy && t.continueIt);
}

/** What the intervals cover. */
export function describeTrust(result: StudyResult, format: CaseFormat): string {
  const t = verdictText[format.language];
  const [simulation] = Object.values(result.simulations);
  if (!simulation) return '';
  const paths = format.number(simulation.pathCosts.length);
  if (!hasTellingCosts(result)) return t.sketched(paths);
  const count = iterationsShown(result);
  const effort = (result.rounds ? t.cuts : t.iterations)(format.number(count), count === 1);
  const distance = widestDistance(result);
  return sentences(
    simulation.exact ? t.exact(paths) : t.sampled(paths),
    isOptimal(result) ? t.optimal : t.unfinished(effort, distance && format.percent(Math.abs(distance.mean))),
  );
}
