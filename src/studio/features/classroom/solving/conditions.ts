import { idsWithFactor, type Case } from '../../../../engine/case';
import { isSame } from '../../../../engine/basics';
import { sum } from './numbers';
import type { Operation } from './operation';

/** What an opening brings, over the whole system. `renewable` is the power available. */
export type Conditions = Record<'inflow' | 'renewable' | 'demand', number>;
export type Condition = keyof Conditions;

export function conditionsOf({ inflow, renewable, curtailed, demand }: Operation): Conditions {
  return { inflow: sum(inflow), renewable: sum(renewable) + sum(curtailed), demand: sum(demand) };
}

/** Those that tell a case's openings apart. If nothing else does, that is the inflow. */
export function uncertainConditions({ inflows }: Case): Condition[] {
  const others: Condition[] = [];
  if (idsWithFactor(inflows, 'renewableFactor').size > 0) others.push('renewable');
  if (idsWithFactor(inflows, 'demandFactor').size > 0) others.push('demand');
  const seasons =
    inflows?.kind === 'par'
      ? inflows.seasons.map(({ openings }) => openings.map(({ noise }) => noise))
      : (inflows?.seasons.map((openings) => openings.map(({ inflow }) => inflow)) ?? []);
  const rainVaries = seasons.some((draws) => draws.some((draw) => !isSame(draw, draws[0])));
  return rainVaries || others.length === 0 ? ['inflow', ...others] : others;
}
