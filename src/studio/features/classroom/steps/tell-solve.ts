import { conditionsOf, uncertainConditions } from '../solving/conditions';
import { snap, sum } from '../solving/numbers';
import type { Operation } from '../solving/operation';
import { commitmentsMade } from '../solving/steps/coordinates';
import { nameIn } from '../solving/steps/sheet';
import type { Step, Trace } from '../solving/steps/trace';
import type { Case } from '../../../../engine/case';
import { StateLayout, textbookSystem } from '../../../../engine/classroom';
import type { CaseFormat } from '../../../kit/words';
import { listOf } from '../wording';
import type { narrationText } from './narration-text';

type Words = (typeof narrationText)['en'];
export type Sentences = (string | false | undefined)[];

const total = (values: number[]) => snap(sum(values));
const present = (parts: (string | false)[]) => parts.filter((part) => part !== false);

/** What one LP was given, and what it decided. */
export function tellSolve(
  { theCase, method }: Trace,
  { solve, pass, opening }: Step & { kind: 'solve' },
  words: Words,
  format: CaseFormat,
  adjusted: (cost: string) => string,
): Sentences {
  const { hydros = [], thermals } = theCase;
  const system = textbookSystem(theCase);
  const { operation, next } = solve.branches.find((one) => one.opening === opening) ?? solve.branches[0];
  const isLast = solve.stage === system.stages - 1;
  const objective = format.money(snap(solve.objective));
  // One opening of the last stage has no risk left to weigh.
  const cost = isLast && solve.branches.length === 1 ? objective : adjusted(objective);

  const made = commitmentsMade(system, method, solve.stage);
  const promises = [...new Set(made.map(({ stage }) => stage))]
    .sort((a, b) => a - b)
    .map((stage) => {
      const power = total(made.filter((one) => one.stage === stage).map(({ at }) => next[at]));
      return words.powerFor(format.power(power), format.stage(stage));
    });
  const commitments = listOf(promises, format.language);
  if (!operation) {
    const commits = made.length > 0 ? words.commitsFirst(commitments) : words.nothingToCommit;
    return [commits, pass === 'bound' && words.worth(cost)];
  }

  const hasWater = hydros.length > 0;
  const storage = hasWater ? format.storage(total(solve.state.slice(0, hydros.length))) : '';
  const due = [...new StateLayout(system, method).due].map((at) => solve.state[at]);
  const bound = due.length > 0 && words.bound(format.power(total(due)));
  const brought = tellConditions(theCase, operation, words, format);
  const decisions = [
    ...tellOperation(theCase, operation, words, format),
    made.length > 0 && words.commits(commitments),
  ];

  const [reservoir, unit] = [nameIn(hydros, 0), format.units.storage || words.unit];
  const water = reservoir === undefined ? unit : words.inReservoir(unit, reservoir);
  const saving = snap(-solve.slopes[0]);
  const margin = (saving < 0 ? words.burdens : words.saves)(cost, water, format.money(Math.abs(saving)));
  const worth = pass !== 'forward' && (hasWater ? margin : words.worth(cost));

  const isDecidedNow = (plant: number) =>
    method === 'dh-two-stage' && thermals[plant].firstStage && (thermals[plant].leadStages ?? 1) === 1;
  const decidedNow = operation.thermals.filter((_, plant) => isDecidedNow(plant));
  if (solve.branches.length > 1) {
    const power = decidedNow.length > 0 ? format.power(total(decidedNow)) : '';
    const weighs = [words.allAtOnce(storage, solve.branches.length, power), bound];
    return pass === 'forward'
      ? [...weighs, brought && words.thenGets(brought), ...decisions]
      : [...weighs, worth];
  }
  return [
    brought && (pass === 'forward' ? words.starts : words.retries)(storage, brought),
    bound,
    hasWater && !isLast && solve.cutCount === 0 && pass === 'forward' && words.blind,
    ...decisions,
    worth,
  ];
}

/** "12 MW of renewables and an inflow of 30". */
function tellConditions(theCase: Case, operation: Operation, words: Words, format: CaseFormat): string {
  const { inflow, renewable, demand } = conditionsOf(operation);
  const parts = [
    Boolean(theCase.renewables?.length) && words.renewables(format.power(snap(renewable))),
    uncertainConditions(theCase).includes('demand') && words.demand(format.power(snap(demand))),
    operation.inflow.length > 0 && words.inflow(format.number(snap(inflow))),
  ];
  return listOf(present(parts), format.language);
}

function tellOperation(theCase: Case, operation: Operation, words: Words, format: CaseFormat): Sentences {
  const hasWater = operation.storage.length > 0;
  const power = (values: number[]) => format.power(total(values));
  const sources = [
    hasWater && words.hydro(power(operation.hydro)),
    Boolean(theCase.renewables?.length) && words.renewables(power(operation.renewable)),
    words.thermal(power(operation.thermals)),
  ];
  return [
    words.operates(
      listOf(present(sources), format.language),
      format.money(snap(operation.cost)),
      hasWater ? format.storage(total(operation.storage)) : '',
    ),
    total(operation.curtailed) > 0 && words.curtails(power(operation.curtailed)),
    total(operation.deficit) > 0 && words.sheds(power(operation.deficit)),
  ];
}
