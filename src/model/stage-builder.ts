import { linearCurve, weighCurve } from '../lp/cost-curve';
import type { CutPool } from '../lp/cut-pool';
import { ProgramBuilder } from '../lp/program-builder';
import type { Solvers } from '../lp/solvers';
import type { Commitment } from './commitments';
import type { Method } from './method';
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
