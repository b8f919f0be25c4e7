import { commitmentsInState, System, type Commitment } from '../../../../../engine/classroom';
import { sum } from '../numbers';
import { commitmentName } from './coordinates';
import { constant, term, type Constraint, type Sheet, type Term, type Variable } from './sheet';
import type { Solve, Trace } from './trace';
import { OperationSheet } from './write-operation';

/** The LP behind a solve. Its optimum and duals are those of the engine's more compact one. */
export function writeSheet({ theCase, method, problems }: Trace, solve: Solve): Sheet {
  const system = new System(theCase);
  const { stage, state, branches } = solve;
  const hydros = system.reservoirs.length;
  const discount = stage < 0 ? 1 : system.discount;
  const isTwoStage = method === 'dh-two-stage';
  const operation =
    stage < 0 ? undefined : new OperationSheet(system, solve, method === 'hd' ? 'all' : 'flexible');

  const made = new CommitmentSheet(system);
  if (isTwoStage) {
    const outputs = branches[0].operation?.thermals ?? [];
    for (const commitment of system.commitments(stage)) {
      const levels = commitment.plants.offers.map(({ thermal }) => outputs[thermal]);
      operation?.balances[commitment.bus].left.unshift(...made.addPlants(commitment, levels, 1));
    }
  } else if (operation) {
    commitmentsInState(system, method, stage).forEach(({ bus }, index) => {
      operation.balances[bus].right.push(term([state[hydros + index]], -1));
    });
  }
  const carried = stage + 1 < system.stages ? commitmentsInState(system, method, stage + 1) : [];
  const decided = [
    ...(operation?.storages ?? state.slice(0, hydros).map((storage) => [storage])),
    ...carried.map((commitment, index) =>
      made.addTotal(commitment, branches[0].next[hydros + index], discount),
    ),
  ];

  const { floor, cuts } = problems[solve.problem];
  const values = branches.map(({ futureCost }) => futureCost);
  const future: Variable = { kind: 'future', lower: floor, upper: Infinity, values };
  const cutRows = cuts.slice(0, solve.cutCount).map(({ intercept, slopes }): Constraint => ({
    kind: 'cut',
    left: [term(future)],
    right: [
      constant(intercept),
      // What is left of the state, the inflow lags, is data.
      ...slopes.map((slope, at) => term(decided[at] ?? branches.map(({ next }) => next[at]), slope)),
    ],
  }));

  const [costs, futureCost] = [operation?.costs ?? [], term(future, discount)];
  return {
    objective: isTwoStage
      ? { certain: made.costs, uncertain: [...costs, futureCost] }
      : { certain: [...costs, ...made.costs, futureCost], uncertain: [] },
    constraints: [...(operation?.balances ?? []), ...(operation?.others ?? []), ...made.totals, ...cutRows],
    variables: [...(operation?.variables ?? []), ...made.variables, future],
  };
}

/** The commitments that an LP makes, and pays for. */
class CommitmentSheet {
  readonly variables: Variable[] = [];
  readonly costs: Term[] = [];
  readonly totals: Constraint[] = [];

  constructor(private readonly system: System) {}

  /** `levels` follows the commitment's merit order. */
  addPlants({ plants }: Commitment, levels: number[], discount: number): Term[] {
    return plants.offers.map(({ thermal, price, min, max }, index) => {
      const plant = this.add(this.system.source.thermals[thermal].id, min, max, levels[index]);
      this.costs.push(term(plant, discount * price));
      return term(plant);
    });
  }

  /** Returns the variable that enters the state. */
  addTotal(commitment: Commitment, level: number, discount: number): Variable {
    const levels = commitment.plants.outputs(level);
    const plants = this.addPlants(commitment, levels, discount);
    if (plants.length === 1) return this.variables[this.variables.length - 1];
    const total = this.add(commitmentName(this.system, commitment), 0, Infinity, sum(levels));
    this.totals.push({ kind: 'total', left: [term(total)], right: plants });
    return total;
  }

  private add(name: string, lower: number, upper: number, level: number): Variable {
    const variable: Variable = { kind: 'commitment', name, lower, upper, values: [level] };
    this.variables.push(variable);
    return variable;
  }
}
