import { isOptimal, iterationsShown } from '../../state/outcome';
import { widestDistance, type StudyResult } from '../../../engine/study';
import type { CaseFormat, Format } from '../words';
import { text } from './text';

/** How much sampling noise there is in runs that share their paths. */
export function describeNoise([{ simulations }]: StudyResult[], format: CaseFormat): string {
  const t = text[format.language];
  const [{ exact, pathCosts }] = Object.values(simulations);
  return exact ? t.exact : t.sampled(format.number(pathCosts.length));
}

/** How far the worst trained of some runs is from optimal. */
export function describeTraining(results: StudyResult[], format: Format): string {
  const t = text[format.language];
  if (results.every(isOptimal)) return t.optimal;
  const counts = results.map(iterationsShown);
  const iterations = [...new Set([Math.min(...counts), Math.max(...counts)])]
    .map((count) => format.number(count))
    .join('–');
  const [widest] = results.flatMap((result) => widestDistance(result) ?? []).sort((a, b) => b.mean - a.mean);
  return [
    (results.every(({ rounds }) => rounds) ? t.cuts : t.trained)(iterations),
    widest && t.apart(format.share(widest)),
  ]
    .filter(Boolean)
    .join(' ');
}

export function usedSlack(results: StudyResult[]): boolean {
  return results.some(({ simulations }) =>
    Object.values(simulations).some(({ warnings }) => warnings.some(({ isMinor }) => !isMinor)),
  );
}
