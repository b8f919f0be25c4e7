import { ArrowLeft, ArrowRight } from 'lucide-react';
import { conditionsOf } from '../solving/conditions';
import { chosenOr } from '../solving/numbers';
import type { Step, Trace } from '../solving/steps/trace';
import { chooseOpenings, useClassroomStore } from '../store';
import { useText } from '../../../kit/words';
import { OpeningPicker } from '../OpeningPicker';
import { useStageName } from '../training';
import { useConditions } from '../use-conditions';
import styles from './Steps.module.css';
import { text } from './text';

/** A cut or a bound is listed with the solves that it averages. */
const problemOf = (step: Step) => (step.kind === 'solve' ? step.solve : step.average.solves[0]).problem;
const isForward = (step: Step) => step.kind === 'solve' && step.pass === 'forward';

interface TimelineProps {
  trace: Trace;
  position: number;
  seek(position: number): void;
}

/** The current iteration as a map: out along the top with its inflows to choose, and back along the bottom. */
export function Timeline({ trace, position, seek }: TimelineProps) {
  const t = useText(text);
  const stageName = useStageName(trace.theCase);
  const names = useConditions(trace.theCase);
  const chosen = useClassroomStore((store) => store.openings);
  const { iteration } = trace.steps[position];
  const { openings: traced, conditions } = trace.iterations[iteration];
  // A choice shows at once, before the trace that follows it comes.
  const openings = traced.map((opening, stage) =>
    chosenOr(opening, chosen[iteration]?.[stage], conditions[stage].length),
  );
  const steps = trace.steps
    .map((step, index) => ({ step, index }))
    .filter(({ step }) => step.iteration === iteration);

  const prompt = names.uncertain.length > 1 ? names.title.toLowerCase() : t.choose[names.uncertain[0]];

  function labelOf(step: Step): string {
    if (step.kind !== 'solve') return t[step.kind];
    const [{ operation }, another] = step.solve.branches;
    if (step.pass === 'forward') return t.passes.forward;
    if (!operation || conditions[step.solve.stage].length === 1) return t.solve;
    return another ? t.all : names.label(conditionsOf(operation));
  }

  const button = ({ step, index }: (typeof steps)[number], stage: number) => (
    <button
      key={index - steps[0].index}
      type="button"
      className={styles.stop}
      aria-label={`${stageName(stage)}: ${labelOf(step)}`}
      aria-current={index === position && 'step'}
      data-done={index < position}
      onClick={() => seek(index)}
    >
      {labelOf(step)}
    </button>
  );

  return (
    <ol aria-label={t.timeline} className={styles.timeline}>
      {trace.problems.map(({ stage }, problem) => {
        const own = steps.filter(({ step }) => problemOf(step) === problem);
        return (
          <li key={problem}>
            <p>
              <strong>{stageName(stage)}</strong> {conditions[stage]?.length > 1 && prompt}
            </p>
            <div>
              {conditions[stage]?.length > 1 && (
                <OpeningPicker
                  theCase={trace.theCase}
                  stage={stage}
                  openings={conditions[stage]}
                  value={openings[stage]}
                  onChange={(opening) => chooseOpenings(iteration, openings.with(stage, opening))}
                />
              )}
              {own.filter(({ step }) => isForward(step)).map((one) => button(one, stage))}
              <ArrowRight aria-hidden />
            </div>
            <div className={styles.backward}>
              {own.filter(({ step }) => !isForward(step)).map((one) => button(one, stage))}
              <ArrowLeft aria-hidden />
            </div>
          </li>
        );
      })}
    </ol>
  );
}
