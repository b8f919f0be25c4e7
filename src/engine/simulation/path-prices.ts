import { isSmallTree } from '../case/tree-size';
import { PinnedRows } from '../lp/pinned-rows';
import type { Duals } from '../lp/program';
import type { Dispatch } from '../model/dispatch';
import type { DispatchProblem } from '../model/dispatch-problem';
import type { PolicyModel } from '../model/policy-model';
import { isRealPrice } from '../model/real-prices';
import { finishSpotPrices } from '../model/spot-prices';
import { KINK_TOLERANCE, Kinks, type Situation } from './kinks';

/** What a path's earlier stages took its state to be worth. Both are by coordinate, in the next stage's money. */
interface Outlook {
  /** The cost's slopes, as the last stage saw them. NaN before there is one. */
  slopes: Float64Array;
  /** Of each commitment, what a unit was worth when it was made. */
  worth: Float64Array;
}

/** Prices the stages of some paths, each in agreement with the decisions that led to it. */
export class PathPrices {
  private outlooks: Outlook[] = [];
  private readonly stages: { pinned: PinnedRows; expected: Float64Array; kinks?: Kinks }[] = [];
  private readonly isExact: boolean;

  /** With `followsPlans`, the slow plants were fixed for the expected opening. */
  constructor(
    private readonly model: PolicyModel,
    private readonly followsPlans: boolean,
  ) {
    this.isExact = isSmallTree(model.system.source);
  }

  /** Starts some paths, each with its pre-dispatch's slopes if it had one. */
  begin(slopes: (Float64Array | undefined)[]): void {
    const none = new Float64Array(this.model.layout.size).fill(NaN);
    this.outlooks = slopes.map((own = none) => ({ slopes: own.slice(), worth: own.map((slope) => -slope) }));
  }

  /** Gives a path the outlook of one with the same history. */
  copy(from: number, to: number): void {
    this.outlooks[to].slopes.set(this.outlooks[from].slopes);
    this.outlooks[to].worth.set(this.outlooks[from].worth);
  }

  /** Writes the prices of a stage whose problem has just been solved, and whose operation is in `dispatch`. */
  read(
    path: number,
    { state, problem, inflow, opening }: Omit<Situation, 'expected'>,
    dispatch: Dispatch,
  ): void {
    const { model, isExact } = this;
    const { realPrices } = model.system;
    const { blockPrices, marginalPrices } = dispatch;
    const outlook = this.outlooks[path];
    const stage = (this.stages[problem.stage] ??= this.prepare(problem));
    let duals: Duals = problem.solution;
    problem.operation.readDuals(duals, dispatch);
    blockPrices.set(marginalPrices);

    if (isExact || !stage.pinned.areAllPinned(problem.solution.values)) {
      const kinks = (stage.kinks ??= new Kinks(model, problem, isExact));
      if (isExact || !marginalPrices.every((price) => isRealPrice(realPrices, price))) {
        kinks.twin.committedLevels.set(problem.committedLevels);
        kinks.twin.solve(state, inflow, opening);
        kinks.twin.readPrices(dispatch, isExact);
      }
      const expected = this.expect(outlook, problem, stage.expected);
      const settled = kinks.duals({ state, problem, inflow, opening, expected }, this.followsPlans);
      if (settled) problem.operation.readDuals((duals = settled), dispatch);
      // With no plant fixed, a small tree's price stays the textbook's: the cost of one more MWh.
      if (settled && !(isExact && problem.committed.length === 0))
        marginalPrices.forEach((price, at) => {
          if (dispatch.usesSlack || isRealPrice(realPrices, price)) blockPrices[at] = price;
        });
    }
    finishSpotPrices(realPrices, model.system.blocks(problem.stage), dispatch);
    this.readCommitmentPrices(outlook, problem, dispatch);
    this.advance(outlook, duals);
  }

  reset(stage: number): void {
    this.stages.at(stage)?.kinks?.reset();
  }

  private prepare({ program, operation, committed, stage }: DispatchProblem) {
    const { system, layout } = this.model;
    const hasHours = (at: number) => system.blocks(stage)[Math.floor(at / system.busCount)].share > 0;
    const rows = [...operation.balanceRows.filter((_, at) => hasHours(at)), ...operation.water.storageRows];
    return {
      pinned: new PinnedRows(program, rows, KINK_TOLERANCE),
      expected: new Float64Array(layout.size + committed.length).fill(NaN),
    };
  }

  /** See `Situation.expected`. A plan says nothing of the water, since the stage then goes another way. */
  private expect({ slopes }: Outlook, { committedWorth }: DispatchProblem, expected: Float64Array) {
    const { size, lags, due } = this.model.layout;
    if (!this.followsPlans || committedWorth.length === 0) expected.set(slopes.subarray(0, lags.at));
    for (let at = due.length; at < committedWorth.length; at++) expected[size + at] = -committedWorth[at];
    return expected;
  }

  private readCommitmentPrices({ worth }: Outlook, problem: DispatchProblem, dispatch: Dispatch): void {
    const { system, layout } = this.model;
    const { committed, committedWorth, stage } = problem;
    const blocks = system.blocks(stage);
    for (const { group, block, bus } of system.commitments(stage))
      dispatch.commitmentPrices[group] = dispatch.marginalPrices[block * system.busCount + bus];
    for (let at = 0; at < committed.length; at++) {
      const hours = system.hoursPerStage * blocks[committed[at].block].share;
      const own = at < layout.due.length ? worth[layout.due[at]] : committedWorth[at];
      if (hours > 0) dispatch.commitmentPrices[committed[at].group] = own / hours;
    }
  }

  private advance({ slopes, worth }: Outlook, { cutSlopes }: Duals): void {
    const { system, layout } = this.model;
    const { commitments, waiting, waitingFrom } = layout;
    if (waiting.size > 0)
      worth.set(
        Array.from(waitingFrom, (from) => worth[from] / system.discount),
        waiting.at,
      );
    for (let at = 0; at < slopes.length; at++) slopes[at] = cutSlopes[at] / system.discount;
    for (let at = commitments.at; at < waiting.at; at++) worth[at] = -slopes[at];
  }
}
