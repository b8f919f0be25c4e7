import { isOptimal, iterationsOf } from '../../state/outcome';
import type { StudyResult } from '../../../engine';
import type { CaseFormat } from '../words';
import { distanceOf, TRAINED } from './verdict';
import { text } from './text';

/** How much sampling noise there is in runs that share their paths. */
export function describeNoise([{ simulations }]: StudyResult[], format: CaseFormat): string {
  const t = text[format.language];
  const [{ exact, pathCosts }] = Object.values(simulations);
  return exact ? t.exact : t.sampled(format.number(pathCosts.length));
}

/** How far the worst trained of some runs is from optimal. */
export function describeTraining(results: StudyResult[], format: CaseFormat): string {
  const t = text[format.language];
  if (results.every(isOptimal)) return t.optimal;
  const counts = results.map(iterationsOf);
  const iterations = [...new Set([Math.min(...counts), Math.max(...counts)])]
    .map((count) => format.number(count))
    .join('–');
  if (results.some(({ riskAverse }) => riskAverse)) return t.unjudged(iterations);
  const distances = results.flatMap((result) => TRAINED.flatMap((name) => distanceOf(result, name) ?? []));
  if (distances.length === 0) return t.trained(iterations);
  return t.apart(iterations, format.percent(Math.max(...distances.map(Math.abs))));
}

export function usedSlack(results: StudyResult[]): boolean {
  return results.some(({ simulations }) =>
    Object.values(simulations).some(({ warnings }) => warnings.length > 0),
  );
}
