import type { Case } from '../case/schema';
import type { Fan, Simulation } from './results';
import { sum } from './statistics';

/** Expected values over the reported stages. Each is present only where the case has what it measures. */
export interface OperationTotals {
  /** Energy used and energy curtailed, and the latter's share of all that was available. */
  renewables?: { energy: number; curtailed: number; curtailedShare: number };
  /** The spot price in each load block, as a mean over the stages: of the whole system, and of each bus. */
  blockPrices?: { block: string; price: number; buses: { bus: string; price: number }[] }[];
  /** The flow short of each minimum outflow, as a mean over the stages. */
  outflowShortfalls?: { hydro: string; flow: number }[];
  /** The storage short of each final target, and the share of the paths that fall short. */
  finalShortfalls?: { hydro: string; storage: number; probability: number }[];
}

const overStages = ({ mean }: Fan) => sum(mean) / mean.length;

export function operationTotals({ horizon, buses }: Case, simulation: Simulation): OperationTotals {
  const { renewables, blockPrices, outflowShortfalls, finalShortfalls } = simulation;
  const totals: OperationTotals = {};
  if (renewables) {
    const [energy, curtailed] = [renewables.output, renewables.curtailment].map(
      (fans) => sum(fans[buses.length].mean) * (horizon.hoursPerStage ?? 1),
    );
    totals.renewables = { energy, curtailed, curtailedShare: curtailed && curtailed / (energy + curtailed) };
  }
  if (blockPrices) {
    totals.blockPrices = horizon.blocks?.map(({ id }, block) => ({
      block: id,
      price: overStages(blockPrices[block][buses.length]),
      buses: buses.map(({ id: bus }, place) => ({ bus, price: overStages(blockPrices[block][place]) })),
    }));
  }
  if (outflowShortfalls)
    totals.outflowShortfalls = outflowShortfalls.map(({ hydro, flow }) => ({
      hydro,
      flow: overStages(flow),
    }));
  if (finalShortfalls) totals.finalShortfalls = finalShortfalls;
  return totals;
}
