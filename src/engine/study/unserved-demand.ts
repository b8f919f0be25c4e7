import type { Case } from '../case/schema';
import { seriesAt } from '../case/series';
import type { Simulation } from './results';

/** No real system plans to shed this share of a bus's demand. */
const SUSPECT_SHARE = 0.1;

export interface UnservedDemand {
  bus: string;
  /** Of the bus's demand over the reported stages, on average. */
  share: number;
}

/** The buses that go so short that the case probably mixes its units. */
export function unservedDemand({ buses, horizon }: Case, { fans }: Simulation): UnservedDemand[] {
  return buses.flatMap(({ id, demand = 0 }, bus) => {
    const { mean } = fans.deficit[bus];
    const wanted = mean.reduce((sum, _, stage) => sum + seriesAt(demand, horizon, stage), 0);
    const share = mean.reduce((sum, deficit) => sum + deficit, 0) / wanted;
    return wanted > 0 && share >= SUSPECT_SHARE ? [{ bus: id, share: Math.min(1, share) }] : [];
  });
}
