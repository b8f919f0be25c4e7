import { idsWithFactor, seriesMax, spillTarget, type Case } from '../../../engine/case';

const USES = {
  leadStages: ({ thermals }) => thermals.some(({ leadStages = 1 }) => leadStages > 1),
  renewables: ({ renewables = [] }) => renewables.length > 0,
  demandFactor: ({ inflows }) => idsWithFactor(inflows, 'demandFactor').size > 0,
  blocks: ({ horizon, buses }) =>
    (horizon.blocks?.length ?? 1) > 1 || buses.some(({ blockFactors }) => blockFactors),
  lineCost: ({ lines = [] }) => lines.some(({ cost }) => cost),
  spillCost: ({ hydros = [] }) => hydros.some(({ spillCost }) => spillCost),
  minOutflow: ({ hydros = [] }) => hydros.some(({ minOutflow = 0 }) => seriesMax(minOutflow) > 0),
  finalTarget: ({ hydros = [] }) => hydros.some(({ finalTarget }) => finalTarget),
  spillTo: ({ hydros = [] }) => hydros.some((hydro) => spillTarget(hydro) !== hydro.downstream),
  finalValue: ({ finalValue = [] }) => finalValue.length > 0,
} satisfies Record<string, (theCase: Case) => boolean>;

/** A term of the model that the dissertation's does not have, and that some screen may have no place for. */
export type ExtraTerm = keyof typeof USES;

export function extraTermsIn(theCase: Case): ExtraTerm[] {
  return (Object.keys(USES) as ExtraTerm[]).filter((term) => USES[term](theCase));
}
