import { treePath, type InflowPath } from '../inflow/paths';
import type { System } from '../model/system';
import type { Chain } from './chain';
import type { TrialSource, TrialStates } from './pass';
import { riskMeasure } from '../case/risk';
import { treeSize } from '../case/tree-size';
import { Operator } from '../simulation/operator';
import { simulate } from '../simulation/simulate';

/** States without repeats. Two that differ only by rounding count as one. */
class StateSet {
  private readonly byKey = new Map<string, Float64Array>();

  /** Returns whether the state is new. */
  add(state: Float64Array): boolean {
    const key = Array.from(state, (value) => value.toPrecision(13)).join();
    if (this.byKey.has(key)) return false;
    this.byKey.set(key, state.slice());
    return true;
  }

  list(): Float64Array[] {
    return [...this.byKey.values()];
  }
}

/** The risk measure applied stage by stage, from the leaves to the root, to the total cost of each path. */
function nestedCost({ inflows, risk }: System, pathCosts: Float64Array): number {
  const measure = riskMeasure(risk);
  return inflows.stages.reduceRight((costs, { openings }) => {
    const probabilities = Float64Array.from(openings, ({ probability }) => probability);
    return Float64Array.from({ length: costs.length / openings.length }, (_, node) => {
      const children = costs.subarray(node * openings.length, (node + 1) * openings.length);
      return measure(children, probabilities).reduce(
        (sum, weight, child) => sum + weight * children[child],
        0,
      );
    });
  }, pathCosts)[0];
}

/**
 * The forward pass on a small tree: every path, operated exactly as the final simulation will operate it.
 * Once no cut can be improved at any of these states, that simulation's cost is the lower bound.
 */
export class WholeTree implements TrialSource {
  /** Of the policy as it was at the last visit. */
  cost = { mean: 0, riskAdjusted: 0 };
  private readonly paths: InflowPath[];
  private readonly operator: Operator;
  private readonly inconsistent?: Operator;

  /**
   * The inconsistent policy leaves the planning policy's paths. With `servesInconsistent` the cuts are made
   * exact there too, so that its cost doesn't depend on which cuts training happened to find.
   */
  constructor(
    private readonly chain: Chain,
    servesInconsistent: boolean,
  ) {
    const { model } = chain;
    const { source, inflows } = model.system;
    this.paths = Array.from({ length: treeSize(source) }, (_, path) => treePath(inflows, path));
    this.operator = new Operator(model, 'planning', false);
    if (servesInconsistent) this.inconsistent = new Operator(model, 'inconsistent', false);
  }

  visit(): TrialStates {
    const { model, problems } = this.chain;
    const { system } = model;
    const sets = problems.map(() => new StateSet());
    const first = problems.length - system.stages;
    if (first > 0) sets[0].add(this.operator.start());
    let cost = 0;
    const pathCosts = new Float64Array(this.paths.length);
    simulate(this.operator, this.paths, (path, stage, dispatch, next) => {
      cost += this.paths[path].weight * system.discount ** stage * dispatch.cost;
      pathCosts[path] += system.discount ** stage * dispatch.cost;
      if (stage < system.stages - 1) sets[first + stage].add(next);
    });
    if (this.inconsistent) this.addDetours(this.inconsistent, sets);
    this.cost = { mean: cost, riskAdjusted: nestedCost(system, pathCosts) };
    return sets.slice(0, -1).map((set) => set.list());
  }

  private addDetours(inconsistent: Operator, sets: StateSet[]): void {
    const detours = sets.map((): Float64Array[] => []);
    const reach = (stage: number, state: Float64Array) => {
      if (stage < sets.length - 1 && sets[stage].add(state)) detours[stage].push(state.slice());
    };
    simulate(inconsistent, this.paths, (path, stage, _dispatch, next) => {
      reach(stage, next);
      inconsistent.plans?.expectedStates(path).forEach((state, ahead) => reach(stage + ahead, state));
    });
    // A future cost is exact at a state only if it is exact wherever the planning policy goes from there.
    for (let stage = 1; stage < sets.length - 1; stage++) {
      for (const state of detours[stage - 1]) {
        for (const { opening } of this.chain.problems[stage].outcomes)
          reach(stage, this.chain.advance(stage, state, opening));
      }
    }
  }
}
