import type { Estimate, StudyResult } from '../../../engine';
import { distanceOf, signOf, TRAINED } from '../../kit/analysis/verdict';
import type { CaseFormat } from '../../kit/words';
import { isOptimal, iterationsOf } from '../../state/outcome';
import { verdictText } from './verdict-text';

/** Bounds closer than this leave little for training to find. */
const CLOSE = 0.01;

/** What the three costs say, and no more than their intervals allow. */
export function describeFinding(result: StudyResult, format: CaseFormat): string | undefined {
  const t = verdictText[format.language];
  const planned = result.simulations.planning?.cost.mean;
  if (!result.differences || planned === undefined) return undefined;
  const { gap, benefit } = result.differences;
  const [gapSign, benefitSign] = [signOf(gap, planned), signOf(benefit, planned)];
  if (gapSign === 'zero' && benefitSign === 'zero') return t.noDifference;
  const size = ({ mean }: Estimate) => format.money(Math.abs(mean));
  const ratio = planned > 0 ? Math.abs(gap.mean) / planned : 0;
  const share = ratio >= 0.0005 ? ` (${format.percent(ratio)})` : '';
  const isSettled = isOptimal(result);
  const finding = [
    t.gap[gapSign](size(gap) + share),
    benefitSign === 'negative' && !isSettled
      ? t.benefitNotYet(size(benefit))
      : t.benefit[benefitSign](size(benefit)),
  ].join(' ');
  return result.quality === 'final' ? finding : `${t.soFar} ${finding[0].toLowerCase()}${finding.slice(1)}`;
}

/** How far to trust the costs: the noise of the paths, then the state of the training. */
export function describeTrust(result: StudyResult, format: CaseFormat): string {
  const t = verdictText[format.language];
  const [simulation] = Object.values(result.simulations);
  if (!simulation) return '';
  const paths = format.number(simulation.pathCosts.length);
  const noise = simulation.exact ? t.exact(paths) : t.sampled(paths);
  if (result.quality === 'estimate') return `${t.estimate} ${noise}`;
  if (result.riskAverse) return `${noise} ${t.riskAverse}`;
  if (isOptimal(result)) return `${noise} ${t.boundsMet}`;

  const distances = TRAINED.flatMap((policy) => distanceOf(result, policy) ?? []);
  if (distances.length === 0) return noise;
  const apart = [...new Set(distances.map((distance) => format.percent(Math.abs(distance))))];
  const iterations = iterationsOf(result);
  const advice = Math.min(...distances) < 0 ? t.crossed : Math.max(...distances) < CLOSE ? t.close : t.far;
  return `${noise} ${t.apart(format.number(iterations), iterations === 1, apart)} ${advice}`;
}
