import { storageRange } from '../../../../../engine/case';
import { Chain, passUntilExact, subtreesBelow, type PolicyModel } from '../../../../../engine/classroom';
import { traceCurve, type Curve, type Tangent } from './curve';

/** The storages that a problem can leave. The pre-dispatch ends no stage, so no stage's limits bind it. */
export function storageLimits({ system, pools }: PolicyModel, problem: number, hydro: number) {
  const stage = problem - (pools.length - system.stages);
  if (stage >= 0) return system.limits(stage)[hydro];
  const [minStorage, maxStorage] = storageRange((system.source.hydros ?? [])[hydro], system.source.horizon);
  return { minStorage, maxStorage };
}

/**
 * The true cost of the stages after one problem, from any state. It trains on the whole subtree below that
 * state until no cut can be improved. Cuts hold everywhere, so each answer makes the next one quicker.
 */
export class ExactFuture {
  private readonly chain: Chain;

  constructor(
    model: PolicyModel,
    private readonly problem: number,
  ) {
    this.chain = new Chain(model);
  }

  /** Against one reservoir's storage, with the rest of the state as it is in `held`. */
  curve(held: number[], hydro: number, mostProbes?: number): Curve {
    const { minStorage, maxStorage } = storageLimits(this.chain.model, this.problem, hydro);
    const probe = (storage: number) => this.tangent(Float64Array.from(held.with(hydro, storage)), hydro);
    const curve = traceCurve(probe, minStorage, maxStorage, mostProbes);
    this.chain.reset();
    return curve;
  }

  private tangent(state: Float64Array, hydro: number): Tangent {
    const { chain, problem } = this;
    passUntilExact(
      chain,
      subtreesBelow(chain, (each) => (each === problem ? [state] : [])),
    );
    const { cuts } = chain.problems[problem];
    const y = cuts.valueAt(state);
    const slope = y > cuts.floor ? cuts.data[cuts.highest(state) * cuts.width + 1 + hydro] : 0;
    return { x: state[hydro], y, slope };
  }
}
