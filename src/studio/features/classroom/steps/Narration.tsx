import { snap } from '../solving/numbers';
import type { Step, Trace } from '../solving/steps/trace';
import { isRiskAverse } from '../../../../engine/case';
import { useCaseFormat, useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import { useStageName } from '../training';
import { useRiskLabel } from '../use-risk-label';
import { narrationText } from './narration-text';
import styles from './Steps.module.css';
import { tellSolve, type Sentences } from './tell-solve';
import { text } from './text';

/** What just happened, in a few sentences. */
export function Narration({ trace, step }: { trace: Trace; step: Step }) {
  const t = useText(text);
  const words = useText(narrationText);
  const format = useCaseFormat(trace.theCase);
  const stageName = useStageName(trace.theCase);
  const adjusted = useRiskLabel(trace.theCase);
  const money = (value: number) => format.money(snap(value));

  function tell(): [string, Sentences] {
    if (step.kind === 'solve') {
      return [
        `${t.passes[step.pass]} · ${stageName(step.solve.stage)}`,
        tellSolve(trace, step, words, format, adjusted),
      ];
    }
    const { value, solves } = step.average;
    const cost = adjusted(money(value));
    if (step.kind === 'cut') {
      const effect = step.kept ? words.lifts(cost, money(step.before)) : words.repeats(cost);
      const heading = t.cutFor(stageName(trace.problems[step.problem].stage));
      const averaged = isRiskAverse(trace.theCase) ? words.weighed : words.averaged;
      const taken = solves[0].branches.length > 1 ? words.added(isRiskAverse(trace.theCase)) : words.taken;
      return [heading, [solves.length > 1 ? averaged : taken, effect]];
    }
    const isLast = step === trace.steps.at(-1);
    if (isLast && trace.converged) return [t.passes.bound, [words.met(cost)]];
    return [t.passes.bound, [words.below(cost, money(trace.optimum)), isLast && words.ends]];
  }

  const [heading, sentences] = tell();
  return (
    <p role="status" className={`${shared.point} ${styles.narration}`} data-testid="narration">
      <strong>{heading}.</strong> {sentences.filter(Boolean).join(' ')}
    </p>
  );
}
