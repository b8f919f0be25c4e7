import {
  distanceOf,
  SETTLING_DISTANCE,
  settlingOf,
  type Estimate,
  type StudyResult,
} from '../../../engine/study';
import { isRainUncertain, type Case } from '../../../engine/case';
import { DIFFERENCES } from '../../kit/analysis/simulated';
import { text as sharedText } from '../../kit/analysis/text';
import { bearsVerdict, hasTellingCosts, signOf, TRAINED } from '../../kit/analysis/verdict';
import type { CaseFormat } from '../../kit/words';
import { iterationsShown } from '../../state/outcome';
import { verdictText } from './verdict-text';

const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' ');

/** What the three costs say, and no more than their intervals and their training allow. */
export function describeFinding(theCase: Case, result: StudyResult, format: CaseFormat): string | undefined {
  const t = verdictText[format.language];
  const planned = result.simulations.planning?.cost.mean;
  if (!result.differences || planned === undefined || !bearsVerdict(result)) return undefined;
  const { state } = settlingOf(result);
  const { gap, benefit } = result.differences;
  const [gapSign, benefitSign] = [signOf(gap, planned), signOf(benefit, planned)];
  if (gapSign === 'zero' && benefitSign === 'zero') return t.noDifference;
  const isRough = state === 'nearly';
  const size = ({ mean }: Estimate) =>
    format.money(Math.abs(isRough ? Number(mean.toPrecision(2)) : mean), isRough ? 2 : 3);
  const ratio = planned > 0 ? Math.abs(gap.mean) / planned : 0;
  const share = ratio >= 0.0005 ? ` (${format.percent(ratio, isRough && ratio >= 0.02 ? 0 : 1)})` : '';
  const gapWords = { ...t.gap, ...(isRough && { positive: t.gapSoFar }) };
  const benefitWords = {
    ...t.benefit,
    ...(isRough && { positive: t.benefitSoFar }),
    ...(state !== 'exact' && { negative: t.benefitNotYet }),
    ...(result.riskAverse && { negative: t.benefitUnderRisk }),
  };
  const deciding = isRainUncertain(theCase) ? t.beforeRain : t.ahead;
  return sentences(gapWords[gapSign](size(gap) + share, deciding), benefitWords[benefitSign](size(benefit)));
}

/** What stands in a verdict's place, and before the figures. */
export function describeCaution(result: StudyResult, format: CaseFormat, busy: boolean) {
  const t = verdictText[format.language];
  const isAwaited = busy && result.quality === 'preview';
  if (bearsVerdict(result) || (!isAwaited && Object.keys(result.simulations).length === 0)) return undefined;
  if (result.quality === 'estimate') return { title: t.estimateTitle, body: t.estimate };
  if (result.quality === 'preview') {
    const body = sentences(hasTellingCosts(result) ? t.roughCosts : t.noCostsYet, !busy && t.continueIt);
    return { title: t.previewTitle, body };
  }
  const title = sharedText[format.language].unsettled;
  return { title, body: describeTraining(result, format) };
}

/** The noise of the paths and, unless a caution has said it, the state of the training. */
export function describeTrust(result: StudyResult, format: CaseFormat): string {
  const t = verdictText[format.language];
  const [simulation] = Object.values(result.simulations);
  if (!simulation) return '';
  const paths = format.number(simulation.pathCosts.length);
  if (!hasTellingCosts(result)) return t.sketched(paths);
  return sentences(
    bearsVerdict(result) && describeTraining(result, format),
    simulation.exact ? t.exact(paths) : t.sampled(paths),
    result.riskAverse && t.riskAverse,
  );
}

/** How far training has got, and which way more of it would take the figures. */
function describeTraining(result: StudyResult, format: CaseFormat): string {
  const [t, shared] = [verdictText[format.language], sharedText[format.language]];
  const { state, distance: widest, boundRise, moves = {} } = settlingOf(result);
  if (state === 'exact') return result.riskAverse ? shared.optimal : t.boundsMet;
  const count = iterationsShown(result);
  const effort = (result.rounds ? t.withCuts : t.afterIterations)(format.number(count), count === 1);
  const distances = TRAINED.flatMap((policy) => distanceOf(result, policy) ?? []);
  const apart = [...new Set(distances.map((distance) => format.share(distance)))];
  const standing = sentences(
    apart.length > 0 && t.apart(effort, apart),
    boundRise !== undefined && t.boundRose(effort, format.percent(boundRise)),
    distances.some(({ mean }) => mean < 0) && t.crossed,
  );
  if (state === 'settled') return sentences(standing, shared.littleLeft);

  const moved = DIFFERENCES.flatMap((name) => {
    const { mean } = moves[name] ?? {};
    return mean === undefined ? [] : t.moved(t.figures[name], mean < 0, format.money(Math.abs(mean)));
  });
  const list = new Intl.ListFormat(format.language === 'en' ? 'en-GB' : format.language).format(moved);
  const usually = result.differences ? t.usuallyNarrows : t.usuallyLowers;
  const measured = moved.length > 0 && t.lastRound(list);
  if (state === 'nearly') return sentences(t.nearly, standing, measured, t.someLeft);
  if (widest && widest.mean + widest.halfWidth <= SETTLING_DISTANCE.nearly)
    return sentences(measured, t.someLeft, standing);
  // A figure may rise for a round on its way down.
  const isFalling = measured && Object.values(moves).every(({ mean }) => mean < 0);
  return sentences(measured, !isFalling && usually, standing);
}
