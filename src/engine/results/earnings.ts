import { stagesPerYear } from '../case/calendar';
import type { Case } from '../case/schema';
import type { Breakdown, Earning } from './results';

export interface ItemEarning extends Earning {
  kind: 'thermal' | 'hydro' | 'renewable' | 'line';
  id: string;
  /** The revenue less the cost of fuel and carbon. For a line it is the rent. */
  margin: number;
}

/** Each plant's and line's, over the reported stages. Empty for a result that an earlier release saved. */
export function itemEarnings(theCase: Case, { plants, earnings }: Breakdown): ItemEarning[] {
  const lists = { thermal: 'thermals', hydro: 'hydros', renewable: 'renewables', line: 'lines' } as const;
  return (Object.keys(lists) as ItemEarning['kind'][]).flatMap((kind) =>
    (earnings?.[lists[kind]] ?? []).map((earning, at) => ({
      kind,
      id: theCase[lists[kind]]?.[at].id ?? '',
      ...earning,
      margin: earning.revenue - (kind === 'thermal' ? plants[at].cost : 0),
    })),
  );
}

/** What a discounted total is divided by to give the same amount each year. Undefined if the stages have no length. */
export function discountedYears(theCase: Case): number | undefined {
  const { stages, reportStages = stages, discountRate = 0 } = theCase.horizon;
  const perYear = stagesPerYear({ ...theCase, horizon: { ...theCase.horizon, stages: Infinity } });
  let discounted = 0;
  for (let stage = 0; stage < reportStages; stage++) discounted += (1 + discountRate) ** -stage;
  return perYear && discounted / perYear;
}
