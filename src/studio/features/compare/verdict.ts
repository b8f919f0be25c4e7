import { isSame, type Comparison, type PolicyName } from '../../../engine';
import { isComplete } from '../../state/outcome';
import { directionOf, sizeOf } from '../../kit/analysis/change';
import { text as sharedText } from '../../kit/analysis/text';
import type { CaseFormat } from '../../kit/words';
import type { Runs } from './likeness';
import { text } from './text';

export function describeCostChange(
  row: Comparison[number],
  policy: PolicyName,
  isPinned: boolean,
  format: CaseFormat,
): string {
  const t = text[format.language];
  const verdict = t.verdict(
    sharedText[format.language].policies[policy],
    isPinned ? t.inBaseline : t.beforeEdits,
  );
  return verdict[directionOf(row)](sizeOf(row, format));
}

/** What the intervals rest on. */
export function describeBasis({ basis, paths }: Comparison[number], runs: Runs, format: CaseFormat): string {
  const [t, shared] = [text[format.language], sharedText[format.language]];
  if (basis === 'exact') return shared.exact;
  if (basis === 'unpaired') return t.unpaired;
  const sameInflows = isSame(runs[0].case.inflows, runs[1].case.inflows);
  const pairing = (sameInflows ? shared.sampled : t.sameDraws)(format.number(paths));
  const counts = runs.map(({ result }) => Object.values(result.simulations)[0].pathCosts.length);
  return counts[0] === counts[1] ? pairing : `${pairing} ${t.shortened}`;
}

/** Says so if either run is short of what its settings ask for. */
export function describeUnfinished(runs: Runs, { language }: CaseFormat): string | undefined {
  if (runs[1].result.quality === 'estimate') return text[language].estimate;
  return runs.every(({ result }) => isComplete(result)) ? undefined : text[language].unfinished;
}
