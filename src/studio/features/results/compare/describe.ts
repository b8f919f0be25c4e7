import { clamp } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import { boundOf, type CostChange, type Explanation, type Shift } from '../../../../engine/analysis';
import { shareOf, type Estimate, type PolicyName } from '../../../../engine/study';
import type { Compared } from '../../../state/outcome';
import { signed } from '../../../kit/analysis/change';
import { text as sharedText } from '../../../kit/analysis/text';
import type { CaseFormat } from '../../../kit/words';
import { tonnesOf } from '../breakdown/figures';
import type { FirstFigure } from './first-figure';
import { text } from './text';

/** A figure below this share of the cost is the solver's rounding. */
const ROUNDING = 1e-9;
const LEAST_WHOLE_NOISE = 3;
const MOST_DECIMALS = 4;

type Size = Pick<Shift, 'change' | 'noise'>;

export const signedMoney = (change: Estimate, format: CaseFormat) =>
  signed(change.mean, format.estimate(change));

/** For a table's cell. A change that is not real is named as such. */
export function changeInBrief(change: CostChange | undefined, format: CaseFormat): string {
  if (!change) return '–';
  const isNoise = !change.isReal && change.halfWidth > 0;
  return isNoise
    ? text[format.language].tooSmall(format.meanOf(boundOf(change)))
    : signedMoney(change, format);
}

/** A shift in energy over the reported stages, as the steady power that gives it. */
export function asPower({ change, noise }: Size, { horizon }: Case): Size {
  const hours = (horizon.reportStages ?? horizon.stages) * (horizon.hoursPerStage ?? 1);
  return { change: change / hours, noise: noise / hours };
}

/** With no more decimals than its noise leaves a meaning to. */
export function shiftInNumbers({ change, noise }: Size, format: CaseFormat): string {
  if (noise === 0) return signed(change, format.number(change));
  const decimals = clamp(Math.ceil(Math.log10(LEAST_WHOLE_NOISE / noise)), 0, MOST_DECIMALS);
  return `${signed(change, format.fixed(change, decimals))} ±\u00a0${format.fixed(noise, decimals)}`;
}

export const shiftInMoney = ({ change, noise }: Size, format: CaseFormat) =>
  signedMoney({ mean: change, halfWidth: noise }, format);

interface Subject {
  policy: PolicyName;
  /** Absent for the case as opened. */
  baselineName?: string;
  format: CaseFormat;
}

function sentencesOf({ policy, baselineName, format: { language } }: Subject) {
  const t = text[language];
  const when = baselineName === undefined ? t.beforeEdits : t.inScenario(baselineName);
  return t.verdict(sharedText[language].policies[policy], when);
}

export function describeChange({ changes, before }: Compared, subject: Subject): string | undefined {
  const { policy, format } = subject;
  const [change, say] = [changes[policy], sentencesOf(subject)];
  if (!change) return undefined;
  if (!change.isReal) return change.halfWidth > 0 ? say.noise(format.meanOf(boundOf(change))) : say.zero('');
  const cost = before.result.simulations[policy]?.cost.mean ?? 0;
  const share = shareOf(change, cost, format);
  return say[change.mean > 0 ? 'positive' : 'negative'](
    format.estimate({ ...change, mean: Math.abs(change.mean) }) + share,
  );
}

/** A plain difference may be all luck, so it is given no direction in words. */
export function describeFirstFigure({ mean, from }: FirstFigure, subject: Subject): string {
  const { format } = subject;
  const [t, say] = [text[format.language], sentencesOf(subject)];
  if (from === 'difference') return t.soFar(signed(mean, format.money(mean)));
  if (Math.abs(mean) < ROUNDING) return say.zero('');
  return say[mean > 0 ? 'positive' : 'negative'](
    t.about(format.money(Number(Math.abs(mean).toPrecision(3)))),
  );
}

/** The change in tonnes, and in the cost with the tax set apart. */
export function describeCarbon(
  { emissions, costs: { carbon } }: Explanation,
  change: CostChange | undefined,
  format: CaseFormat,
): string {
  const t = text[format.language];
  const share =
    emissions.before > 0 ? ` (${format.percent(Math.abs(emissions.change) / emissions.before)})` : '';
  const tonnes = t.emissions(tonnesOf(Math.abs(emissions.change), format), share, emissions.change > 0);
  const real = change && { ...change, mean: change.mean - carbon.change };
  const tax =
    real &&
    carbon.change !== 0 &&
    t.tax(
      format.money(Math.abs(carbon.change)),
      carbon.change > 0,
      changeInBrief({ ...real, isReal: Math.abs(real.mean) > real.halfWidth }, format),
    );
  return [emissions.isReal && tonnes, tax].filter(Boolean).join(' ');
}

/** How much of a change is forced output, which is why a retired plant can save money. */
export function describeMustRun(
  { costs: { mustRun } }: Explanation,
  change: CostChange | undefined,
  format: CaseFormat,
): string | undefined {
  if (!mustRun.isReal) return undefined;
  const t = text[format.language];
  const rest = change && { ...change, mean: change.mean - mustRun.change };
  const isRestReal = rest && Math.abs(rest.mean) > rest.halfWidth + ROUNDING * mustRun.before;
  const own = t.mustRun(format.money(Math.abs(mustRun.change)), mustRun.change > 0);
  if (!isRestReal) return own;
  return `${own} ${t.rest(format.estimate({ ...rest, mean: Math.abs(rest.mean) }), rest.mean > 0)}`;
}
