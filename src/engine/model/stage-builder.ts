import { linearCurve, weighCurve } from '../lp/cost-curve';
import type { CutPool } from '../lp/cut-pool';
import { SolverError, type LinearProgram, type LpSolver } from '../lp/program';
import { ProgramBuilder } from '../lp/program-builder';
import type { Solvers } from '../lp/solvers';
import type { Commitment } from './commitments';
import type { Method } from './method';
import { likelyCause } from './price-spread';
import type { StateLayout } from './state';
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

/**
 * Adds a variable for each commitment, with its exact cost. Paying for a commitment in the LP that makes
 * it leaves the cuts only its effect on the balance to learn. Reports still book it where the plants run.
 */
export function addCommitments(
  builder: ProgramBuilder,
  system: System,
  commitments: Commitment[],
  weight: number,
) {
  return commitments.map(({ plants }) =>
    builder.addVariable(weighCurve(plants.curve(), weight), system.units.power),
  );
}

/** Stands in for the commitments after the last stage, so that every state has the same coordinates. */
export function addIdleCommitments(builder: ProgramBuilder, system: System, count: number): number[] {
  return Array.from({ length: count }, () => builder.addVariable(linearCurve(0, 0), system.units.power));
}
