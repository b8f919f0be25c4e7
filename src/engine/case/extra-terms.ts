import { idsWithFactor } from './openings';
import type { Case } from './schema';
import { seriesMax } from './series';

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
} satisfies Record<string, (theCase: Case) => boolean>;

/** A term of the model that the dissertation's does not have. */
export type Addition = keyof typeof USES;

export function additionsIn(theCase: Case): Addition[] {
  return (Object.keys(USES) as Addition[]).filter((addition) => USES[addition](theCase));
}
