import { snap, sum } from '../solving/numbers';
import type { Operation } from '../solving/operation';
import { nameIn } from '../solving/steps/sheet';
import type { Step, Trace } from '../solving/steps/trace';
import { commitsAhead } from '../../../../engine/classroom';
import { type CaseFormat, useCaseFormat, useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import { useStageName } from '../training';
import { narrationText } from './narration-text';
import styles from './Steps.module.css';
import { text } from './text';

type Words = (typeof narrationText)['en'];
type Sentences = (string | false | undefined)[];

/** What just happened, in a few sentences. */
export function Narration({ trace, step }: { trace: Trace; step: Step }) {
  const t = useText(text);
  const words = useText(narrationText);
  const format = useCaseFormat(trace.theCase);
  const stageName = useStageName(trace.theCase);
  const money = (value: number) => format.money(snap(value));

  function tell(): [string, Sentences] {
    if (step.kind === 'solve') {
      return [
        `${t.passes[step.pass]} · ${stageName(step.solve.stage)}`,
        tellSolve(trace, step, words, format),
      ];
    }
    const { value, solves } = step.average;
    if (step.kind === 'cut') {
      const effect = step.kept ? words.lifts(money(value), money(step.before)) : words.repeats(money(value));
      const heading = t.cutFor(stageName(trace.problems[step.problem].stage));
      return [heading, [solves.length > 1 ? words.averaged : words.taken, effect]];
    }
    const isLast = step === trace.steps.at(-1);
    if (isLast && trace.converged) return [t.passes.bound, [words.met(money(value))]];
    return [t.passes.bound, [words.below(money(value), money(trace.optimum)), isLast && words.ends]];
  }

  const [heading, sentences] = tell();
  return (
    <p role="status" className={`${shared.point} ${styles.narration}`} data-testid="narration">
      <strong>{heading}.</strong> {sentences.filter(Boolean).join(' ')}
    </p>
  );
}

function tellSolve(
  { theCase, method }: Trace,
  step: Step & { kind: 'solve' },
  words: Words,
  format: CaseFormat,
): Sentences {
  const { hydros = [], thermals, horizon } = theCase;
  const { solve, pass, opening } = step;
  const total = (values: number[]) => snap(sum(values));
  const hasWater = hydros.length > 0;
  const hasSlowPlants = thermals.some(({ firstStage }) => firstStage);
  const slowPower = (operation: Operation) =>
    format.power(total(operation.thermals.filter((_, plant) => thermals[plant].firstStage)));
  const storage = format.storage(total(solve.state.slice(0, hydros.length)));
  const cost = format.money(snap(solve.objective));
  const { operation, commits } =
    solve.branches.find((branch) => branch.opening === opening) ?? solve.branches[0];

  if (!operation) {
    const commitment = hasSlowPlants
      ? words.commitsFirst(format.power(snap(commits)))
      : words.nothingToCommit;
    return [commitment, pass === 'bound' && words.worth(cost)];
  }

  const reservoir = nameIn(hydros, 0);
  const unit = format.units.storage || words.unit;
  const water = reservoir === undefined ? unit : words.inReservoir(unit, reservoir);
  const worth =
    pass !== 'forward' &&
    (hasWater ? words.saves(cost, water, format.money(snap(-solve.slopes[0]))) : words.worth(cost));
  const inflow = format.number(total(operation.inflow));
  const [thermal, stageCost] = [format.power(total(operation.thermals)), format.money(snap(operation.cost))];
  const operates = hasWater
    ? words.operates(
        format.power(total(operation.hydro)),
        thermal,
        stageCost,
        format.storage(total(operation.storage)),
      )
    : words.operatesDry(thermal, stageCost);

  if (solve.branches.length > 1) {
    const weighs = words.allAtOnce(storage, solve.branches.length, slowPower(operation));
    return pass === 'forward' ? [weighs, words.thenComes(inflow), operates] : [weighs, worth];
  }
  const isLast = solve.stage === horizon.stages - 1;
  const carries = commitsAhead(method) && hasSlowPlants;
  return [
    hasWater && (pass === 'forward' ? words.starts : words.retries)(storage, inflow),
    carries && words.bound(slowPower(operation)),
    hasWater && !isLast && solve.cutCount === 0 && pass === 'forward' && words.blind,
    operates,
    carries && !isLast && words.commitsNext(format.power(snap(commits))),
    worth,
  ];
}
