import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { explainEdit, type StudiedCase } from '../../../engine/analysis';
import { isSmallTree } from '../../../engine/case';
import type { PolicyName } from '../../../engine/study';
import type { Compared } from '../../state/outcome';
import { hrefOf } from '../../state/view';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { Dated } from '../../kit/analysis/TaskView';
import { text as sharedText } from '../../kit/analysis/text';
import { usedSlack } from '../../kit/analysis/trust';
import { Notice } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import styles from './Compare.module.css';
import { ComparingStatus } from './ComparingStatus';
import { CostTable } from './CostTable';
import { describeChange, describeFirstFigure, describeMustRun, hasSettled, signedMoney } from './describe';
import { Differences } from './Differences';
import { Edits } from './Edits';
import { firstFigure } from './first-figure';
import { Shifts } from './Shifts';
import { text } from './text';
import { useComparedPolicies, useEdit, type Edit } from './use-edit';

/** An interval allows for more training, so one within this share of its change is an answer, settled or not. */
const FIRM = 0.25;

interface EffectProps {
  /** Leads another screen, with its own controls and a link to the rest. */
  brief?: boolean;
  /** Leaves out the sentence that an `EffectLine` gives higher up. */
  headless?: boolean;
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
  return (
    <>
      {mustRun && <p data-testid="must-run">{mustRun}</p>}
      {!brief && usedSlack([before.result, after.result]) && <Notice tone="warning">{shared.slack}</Notice>}
      {explanation && <Shifts explanation={explanation} theCase={after.case} />}
      {!brief && changes && <CostTable before={before} changes={changes} />}
      {byStage && <Differences {...{ before, after, policy }} />}
    </>
  );
});

function useFinding(edit: Edit) {
  const offered = useComparedPolicies();
  const policy = usePolicy(offered);
  const t = useText(text);
  const { compared, before, edited, result, baselineName } = edit;
  const format = useCaseFormat(edited);
  const subject = { policy, baselineName, format };
  const first = !compared && before ? firstFigure(before, edited, result, policy) : undefined;
  const finding = compared ? describeChange(compared, subject) : first && describeFirstFigure(first, subject);
  const [change, adjusted] = [compared?.changes[policy], compared?.riskAdjusted?.[policy]];
  const isSettled = compared !== undefined && hasSettled(compared);
  const isFirm = isSettled || (change?.isReal === true && change.halfWidth < FIRM * Math.abs(change.mean));
  const trust = [
    adjusted && t.riskAdjusted(signedMoney(adjusted, format)),
    change && change.basis !== 'exact' && (isSettled ? t.interval : t.unsettledInterval),
    // A small tree's is replaced before it can be read.
    first && !isSmallTree(edited) && t.firstFigures[first.from],
  ];
  return {
    offered,
    policy,
    isFirm,
    finding: finding ?? t.awaited,
    basis: trust.filter(Boolean).join(' '),
  };
}

function EffectOf({ edit, brief, headless, byStage }: EffectProps & { edit: Edit }) {
  const t = useText(text);
  const { offered, policy, isFirm, finding, basis } = useFinding(edit);
  // The last edit's reasons stay, greyed, so that the page doesn't jump under a moving slider.
  const [last, setLast] = useState<Pick<ReasonsProps, 'before' | 'after' | 'changes'>>();
  const { runs, compared } = edit;
  if (
    runs &&
    (runs.after.result !== last?.after.result ||
      runs.before.result !== last.before.result ||
      compared?.changes !== last.changes)
  )
    setLast({ ...runs, changes: compared?.changes });
  const reasons = useDeferredValue(last);

  return (
    <section className={styles.effect} data-brief={brief} aria-label={t.effect}>
      <div className={styles.top}>
        <Edits before={edit.base} after={edit.edited} />
        {brief && <PolicyPicker offered={offered} />}
      </div>
      <div className={styles.headline} data-provisional={!isFirm}>
        {!headless && <p data-testid="effect">{finding}</p>}
        {basis && (
          <p className={styles.quiet} data-testid="effect-basis">
            {basis}
          </p>
        )}
      </div>
      {brief && <ComparingStatus />}
      {reasons && (
        <Dated stale={!runs}>
          <Reasons {...reasons} {...{ policy, brief, byStage }} />
        </Dated>
      )}
      {brief && <a href={hrefOf('analyse/compare')}>{t.seeMore}</a>}
    </section>
  );
}

/** What the current edits do, against the baseline: the change in cost, who runs and who pays. Nothing without a comparison to make. */
export function Effect(props: EffectProps) {
  const edit = useEdit();
  return edit && !edit.refusal ? <EffectOf edit={edit} {...props} /> : null;
}

function Finding({ edit }: { edit: Edit }) {
  const { finding, isFirm } = useFinding(edit);
  return (
    <span className={styles.line} data-provisional={!isFirm} data-testid="effect">
      {finding}
    </span>
  );
}

/** The effect in one sentence, in the place of `children`. */
export function EffectLine({ children }: { children: ReactNode }) {
  const edit = useEdit();
  return edit && !edit.refusal ? <Finding edit={edit} /> : children;
}
