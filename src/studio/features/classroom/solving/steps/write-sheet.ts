import {
  commitmentsInState,
  StateLayout,
  textbookSystem,
  type System,
  type Commitment,
} from '../../../../../engine/classroom';
import { commitmentName, commitmentsMade, stageTag } from './coordinates';
import { constant, term, type Constraint, type Sheet, type Term, type Values, type Variable } from './sheet';
import type { Solve, Trace } from './trace';
import { OperationSheet } from './write-operation';

/** The LP behind a solve. Its optimum and duals are those of the engine's more compact one. */
export function writeSheet({ theCase, method, problems }: Trace, solve: Solve): Sheet {
  const system = textbookSystem(theCase);
  const { stage, state, branches } = solve;
  const operation =
    stage < 0 ? undefined : new OperationSheet(system, solve, method === 'hd' ? 'all' : 'flexible');
  const isTwoStage = method === 'dh-two-stage' && stage >= 0;

  // Plants that run in this stage: fixed by an earlier problem, or by this one before its opening.
  const before = new CommitmentSheet(system, true);
  if (operation) {
    const { due } = new StateLayout(system, method);
    commitmentsInState(system, method, stage).forEach(({ bus }, index) => {
      operation.balances[bus].right.push(term([state[due[index]]], -1));
    });
    const outputs = branches[0].operation?.thermals ?? [];
    for (const commitment of isTwoStage ? system.commitments(stage) : []) {
      if (commitment.lead > 1) continue;
      const levels = commitment.plants.offers.map(({ thermal }) => [outputs[thermal]]);
      operation.balances[commitment.bus].left.unshift(...before.addPlants(commitment, stage, levels, 1));
    }
  }

  // The rest of the state that it leaves is data: inflow lags, and commitments that are on their way.
  const left: (Variable | Values)[] = state.map(
    (_, at) => operation?.storages[at] ?? branches.map(({ next }) => next[at]),
  );
  const after = new CommitmentSheet(system, false);
  for (const { at, stage: runsIn, commitment } of commitmentsMade(system, method, stage)) {
    const levels = branches.map(({ next }) => next[at]);
    left[at] = after.addTotal(commitment, runsIn, levels, system.discount ** (runsIn - Math.max(stage, 0)));
  }

  const { floor, cuts } = problems[solve.problem];
  const values = branches.map(({ futureCost }) => futureCost);
  const future: Variable = { kind: 'future', lower: floor, upper: [Infinity], values };
  const cutRows = cuts.slice(0, solve.cutCount).map(({ intercept, slopes }): Constraint => ({
    kind: 'cut',
    left: [term(future)],
    right: [constant(intercept), ...slopes.map((slope, at) => term(left[at], slope))],
  }));

  const costs = [...(operation?.costs ?? []), ...after.costs, term(future, stage < 0 ? 1 : system.discount)];
  return {
    objective: isTwoStage ? { certain: before.costs, uncertain: costs } : { certain: costs, uncertain: [] },
    constraints: [...(operation?.balances ?? []), ...(operation?.others ?? []), ...after.totals, ...cutRows],
    variables: [...(operation?.variables ?? []), ...before.variables, ...after.variables, future],
  };
}

/** The commitments that an LP makes, and pays for. */
class CommitmentSheet {
  readonly variables: Variable[] = [];
  readonly costs: Term[] = [];
  readonly totals: Constraint[] = [];

  constructor(
    private readonly system: System,
    private readonly isShared: boolean,
  ) {}

  /** `levels` follows the commitment's merit order. */
  addPlants({ plants }: Commitment, stage: number, levels: Values[], discount: number): Term[] {
    return plants.offers.map(({ thermal, price, min, max }, index) => {
      const plant = this.add(this.system.source.thermals[thermal].id, stage, min, max, levels[index]);
      this.costs.push(term(plant, discount * price));
      return term(plant);
    });
  }

  /** Returns the variable that enters the state. */
  addTotal(commitment: Commitment, stage: number, totals: Values, discount: number): Variable {
    const { plants: order } = commitment;
    const levels = order.offers.map((_, index) => totals.map((total) => order.outputs(total)[index]));
    const plants = this.addPlants(commitment, stage, levels, discount);
    if (plants.length === 1) return this.variables[this.variables.length - 1];
    const total = this.add(commitmentName(this.system, commitment), stage, 0, Infinity, totals);
    this.totals.push({ kind: 'total', left: [term(total)], right: plants });
    return total;
  }

  private add(name: string, stage: number, lower: number, upper: number, values: Values): Variable {
    const { isShared } = this;
    const order = stageTag(this.system, stage);
    const variable: Variable = {
      kind: 'commitment',
      name,
      order,
      stage,
      isShared,
      lower,
      upper: [upper],
      values,
    };
    this.variables.push(variable);
    return variable;
  }
}
