import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { explainEdit, type StudiedCase } from '../../../../engine/analysis';
import { isSmallTree } from '../../../../engine/case';
import { coverSamePeriod, type PolicyName } from '../../../../engine/study';
import type { Compared } from '../../../state/outcome';
import { hrefOf } from '../../../state/view';
import { usePolicy } from '../../../kit/analysis/PolicyPicker';
import { useLasting } from '../../../kit/run/use-lasting';
import { text as sharedText } from '../../../kit/analysis/text';
import { usedSlack } from '../../../kit/analysis/trust';
import { Notice } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import styles from './Compare.module.css';
import { CostTable } from './CostTable';
import {
  describeCarbon,
  describeChange,
  describeFirstFigure,
  describeMustRun,
  changeInBrief,
} from './describe';
import { Differences } from './Differences';
import { Edits } from './Edits';
import { firstFigure } from './first-figure';
import { Incomparable } from './Incomparable';
import { Shifts } from './Shifts';
import { text } from './text';
import { useComparedPolicies, useEdit, type Edit } from './use-edit';

interface EffectProps {
  /** Under the charts of the results, where an `EffectLine` has said it already, and with a link to the rest. */
  brief?: boolean;
  /** Ends with the charts of the difference in each stage. */
  byStage?: boolean;
}

interface ReasonsProps extends EffectProps {
  before: StudiedCase;
  after: StudiedCase;
  changes?: Compared['changes'];
  policy: PolicyName;
}

const Reasons = memo(function Reasons({ before, after, changes, policy, brief, byStage }: ReasonsProps) {
  const shared = useText(sharedText);
  const format = useCaseFormat(after.case);
  const explanation = useMemo(() => explainEdit(before, after, policy), [before, after, policy]);
  const mustRun = explanation && describeMustRun(explanation, changes?.[policy], format);
  const carbon = explanation && describeCarbon(explanation, changes?.[policy], format);
  return (
    <>
      {carbon && <p data-testid="carbon">{carbon}</p>}
      {mustRun && <p data-testid="must-run">{mustRun}</p>}
      {!brief && usedSlack([before.result, after.result]) && <Notice tone="warning">{shared.slack}</Notice>}
      {explanation && <Shifts explanation={explanation} theCase={after.case} />}
      {!brief && changes && <CostTable before={before} changes={changes} />}
      {byStage && <Differences {...{ before, after, policy }} />}
    </>
  );
});

function useFinding(edit: Edit) {
  const policy = usePolicy(useComparedPolicies());
  const t = useText(text);
  const { compared, edited, baselineName } = edit;
  const format = useCaseFormat(edited);
  const subject = { policy, baselineName, format };
  const first = compared ? undefined : firstFigure(edit, policy);
  const finding = compared ? describeChange(compared, subject) : first && describeFirstFigure(first, subject);
  const [change, adjusted] = [compared?.changes[policy], compared?.riskAdjusted?.[policy]];
  const trust = [
    adjusted && t.riskAdjusted(changeInBrief(adjusted, format)),
    change && change.basis !== 'exact' && t.interval,
    // A small tree's is replaced before it can be read.
    first && !isSmallTree(edited) && t.firstFigures[first.from],
  ];
  return { policy, finding: finding ?? t.awaited, basis: trust.filter(Boolean).join(' ') };
}

function EffectOf({ edit, brief, byStage }: EffectProps & { edit: Edit }) {
  const t = useText(text);
  const { policy, finding, basis } = useFinding(edit);
  const { compared } = edit;
  // A small tree's reasons outlast its edit by a blink, so that the page doesn't jump under a moving slider.
  const [last, setLast] = useState(compared);
  if (compared && (compared.id !== last?.id || compared.after !== last.after)) setLast(compared);
  const isGone = useLasting(!compared) || (!compared && !isSmallTree(edit.edited));
  const deferred = useDeferredValue(last);
  const reasons = isSmallTree(edit.edited) || deferred?.id === last?.id ? deferred : last;

  return (
    <section className={styles.effect} data-brief={brief} aria-label={t.effect}>
      <Edits before={edit.base} after={edit.edited} />
      <div className={styles.headline} data-provisional={!compared}>
        {!brief && <p data-testid="effect">{finding}</p>}
        {basis && (
          <p className={styles.quiet} data-testid="effect-basis">
            {basis}
          </p>
        )}
      </div>
      {reasons && !isGone && (
        <Reasons
          before={reasons.before}
          after={reasons.after}
          changes={reasons.changes}
          {...{ policy, brief, byStage }}
        />
      )}
      {brief && <a href={hrefOf('analyse/compare')}>{t.seeMore}</a>}
    </section>
  );
}

/** What the current edits do, against the baseline: the change in cost, who runs and who pays. */
export function Effect(props: EffectProps) {
  const edit = useEdit();
  if (edit?.isComparable) return <EffectOf edit={edit} {...props} />;
  return edit && props.brief && !coverSamePeriod(edit.base, edit.edited) ? (
    <Incomparable edited={edit.edited} />
  ) : null;
}

function Finding({ edit }: { edit: Edit }) {
  return (
    <p data-provisional={!edit.compared} data-testid="effect">
      {useFinding(edit).finding}
    </p>
  );
}

/** The effect in one sentence, in the place of `children`. */
export function EffectLine({ children }: { children: ReactNode }) {
  const edit = useEdit();
  return edit?.isComparable ? <Finding edit={edit} /> : children;
}
