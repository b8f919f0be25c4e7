import type { Case } from '../case/schema';
import { System } from '../model/system';
import type { Simulation } from './results';

/** No real system plans to shed this share of a bus's demand. */
const SUSPECT_SHARE = 0.1;

export interface UnservedDemand {
  bus: string;
  /** Of the bus's demand over the reported stages, on average. */
  share: number;
}

/** The buses that go so short that the case probably mixes its units. */
export function unservedDemand(theCase: Case, { fans }: Simulation): UnservedDemand[] {
  const system = new System(theCase);
  return theCase.buses.flatMap(({ id }, bus) => {
    const { mean } = fans.deficit[bus];
    const wanted = mean.reduce((sum, _, stage) => sum + system.meanDemand(stage, bus), 0);
    const share = mean.reduce((sum, deficit) => sum + deficit, 0) / wanted;
    return wanted > 0 && share >= SUSPECT_SHARE ? [{ bus: id, share: Math.min(1, share) }] : [];
  });
}
