import { linearCurve, weighCurve } from '../lp/cost-curve';
import type { CutPool } from '../lp/cut-pool';
import { SolverError, type LinearProgram, type LpSolver } from '../lp/program';
import { ProgramBuilder } from '../lp/program-builder';
import type { Solvers } from '../lp/solvers';
import { commitmentsInState } from './commitments';
import type { Commitment } from './markets';
import type { Method } from './method';
import { likelyCause } from './price-spread';
import type { Slot, StateLayout } from './state';
import type { System } from './system';

/** What every stage problem of one policy shares. */
export interface StageContext {
  system: System;
  method: Method;
  layout: StateLayout;
  solvers: Pick<Solvers, 'create'>;
}

export function startProgram({ units }: System, cuts: CutPool): ProgramBuilder {
  return new ProgramBuilder(cuts, units.cost, Math.max(0, ...units.flow) || 1);
}

/** A solver for one stage's LP, whose failure names the stage and the likely field. The pre-dispatch is stage 1's. */
export function createStageSolver(
  { system, solvers }: StageContext,
  stage: number,
  program: LinearProgram,
): LpSolver {
  const solver = solvers.create(program, { precise: system.precision });
  return {
    reset: () => solver.reset(),
    solve(input) {
      try {
        return solver.solve(input);
      } catch (error) {
        if (!(error instanceof SolverError)) throw error;
        const [number, cause] = [Math.max(1, stage + 1), likelyCause(system.source)];
        throw new SolverError(error.message, {
          en: `Stage ${number} could not be solved. ${cause.en}`,
          pt: `Não foi possível resolver o estágio ${number}. ${cause.pt}`,
        });
      }
    },
  };
}

export interface CommitmentVariable {
  variable: number;
  min: number;
  max: number;
}

/**
 * Adds a commitment's variable, with its exact cost. Paying for a commitment in the LP that makes it leaves
 * the cuts only its effect on the balance to learn. Reports still book it where the plants run.
 */
export function addCommitment(
  builder: ProgramBuilder,
  { units }: System,
  { plants }: Commitment,
  weight: number,
): CommitmentVariable {
  const variable = builder.addVariable(weighCurve(plants.curve(), weight), units.power);
  return { variable, min: plants.min, max: plants.max };
}

/** The same for commitments that enter the state, each `ahead` of `stage` and paid for in that stage's money. */
export function addCarriedCommitments(
  builder: ProgramBuilder,
  { system, method }: StageContext,
  stage: number,
  slots: Slot[],
  weight: number,
): CommitmentVariable[] {
  const byDistance: Commitment[][] = [];
  return slots.map(({ commitment, ahead }) => {
    // Beyond the horizon a stand-in is held at zero, so that every state has the same coordinates.
    if (stage + ahead >= system.stages)
      return { variable: builder.addVariable(linearCurve(0, 0), system.units.power), min: 0, max: 0 };
    byDistance[ahead] ??= commitmentsInState(system, method, stage + ahead);
    return addCommitment(builder, system, byDistance[ahead][commitment], weight * system.discount ** ahead);
  });
}

/** See `Future.laterRows`: the balances that commitments reach, beyond the next stage's first load block. */
export function laterRows(system: System): number {
  return system.commitments(0).reduce((sum, { lead, block }) => sum + (lead > 1 || block > 0 ? lead : 0), 0);
}
