import { isSame } from '../../basics/is-same';
import { plantPrice } from '../../case/carbon';
import { withoutLabels } from '../../case/labels';
import { openingsOf, probabilitiesOf } from '../../case/openings';
import { energiesPerFlow } from '../../case/rivers';
import type { Case, Series } from '../../case/schema';
import { seriesAt } from '../../case/series';
import { InflowModel } from '../../inflow/inflow-model';
import type { Breakdown, PolicyName } from '../../results/results';
import { sum } from '../../results/statistics';
import type { StudiedCase } from '../revisit';

// This runs at each step of a slider, so it solves nothing and builds no `System`.

/** A case without the numbers that the sliders move. */
function withoutSliders(theCase: Case) {
  const {
    thermals,
    buses,
    renewables = [],
    hydros = [],
    carbonPrice,
    inflows,
    ...rest
  } = withoutLabels(theCase);
  return {
    ...rest,
    thermals: thermals.map(({ cost, emissions, ...plant }) => plant),
    buses: buses.map(({ demand, ...bus }) => bus),
    renewables: renewables.map(({ available, ...farm }) => farm),
    hydros: hydros.map(({ initialStorage, ...hydro }) => hydro),
    openings: inflows?.seasons.map((_, season) => {
      const openings = openingsOf(inflows, season);
      return [probabilitiesOf(openings), openings.map((one) => [one.demandFactor, one.renewableFactor])];
    }),
  };
}

/** By reported stage, each hydro's inflow under each opening, with the expected ones before. */
function inflowsOf(theCase: Case, stages: number): Float64Array[][] {
  const model = new InflowModel(theCase, energiesPerFlow(theCase.hydros ?? []));
  const lags = model.initialLags.slice();
  return model.stages.slice(0, stages).map(({ expected, openings }, stage) => {
    const inflows = [expected, ...openings].map((opening) => {
      const inflow = new Float64Array(model.hydroCount);
      model.realise(stage, opening, lags, 0, inflow);
      return inflow;
    });
    model.shiftLags(lags, 0, inflows[0], lags, 0);
    return inflows;
  });
}

/** The relative change in each hydro's inflows, by stage. NaN where they change other than in proportion. */
function inflowRises(from: Case, to: Case, stages: number): (hydro: number, stage: number) => number {
  if (from.inflows === to.inflows || isSame(from.inflows, to.inflows)) return () => 0;
  const [before, after] = [from, to].map((theCase) => inflowsOf(theCase, stages));
  return (hydro, stage) => {
    const [old, now] = [before, after].map((all) => all[stage].map((inflow) => inflow[hydro]));
    const rise = riseOf(old[0], now[0]);
    const isInProportion = old.every(
      (inflow, at) => Math.abs((1 + rise) * inflow - now[at]) <= 1e-3 * Math.abs(now[0]),
    );
    return isInProportion ? rise : NaN;
  };
}

const riseOf = (old: number, now: number) => (old === now ? 0 : now / old - 1);

function priceRises({ plants }: Breakdown, from: Case, to: Case): number[] {
  const { hoursPerStage = 1, discountRate = 0 } = from.horizon;
  return plants.flatMap(({ generation }, plant) =>
    generation.map((power, stage) => {
      const rise = plantPrice(to, to.thermals[plant], stage) - plantPrice(from, from.thermals[plant], stage);
      return (rise * power * hoursPerStage) / (1 + discountRate) ** stage;
    }),
  );
}

/**
 * What an edit would add to a policy's cost at one run's own slopes. Undefined unless it is an edit of plants'
 * prices, demand, wind, inflows or starting storage.
 */
export function firstEstimate(
  { case: from, result }: StudiedCase,
  to: Case,
  policy: PolicyName,
): number | undefined {
  const breakdown = result.simulations[policy]?.breakdown;
  if (!breakdown || !isSame(withoutSliders(from), withoutSliders(to))) return undefined;
  const { stages, reportStages = stages } = from.horizon;
  // An earlier release's result has no exposure, which matters only where the edit touches it.
  const { exposure } = breakdown;
  const scaled = (
    items: unknown[] = [],
    byStage: number[][] | undefined,
    rise: (item: number, stage: number) => number,
  ) =>
    items.flatMap((_, item) =>
      Array.from({ length: reportStages }, (_, stage) => rise(item, stage)).map((share, stage) =>
        share === 0 ? 0 : share * (byStage?.[item][stage] ?? NaN),
      ),
    );
  const riseIn =
    (read: (theCase: Case, item: number) => Series | undefined) => (item: number, stage: number) => {
      const [old, now] = [from, to].map((theCase) => seriesAt(read(theCase, item) ?? 0, from.horizon, stage));
      return riseOf(old, now);
    };
  const cost = sum([
    ...priceRises(breakdown, from, to),
    ...scaled(
      from.buses,
      exposure?.demands,
      riseIn(({ buses }, bus) => buses[bus].demand),
    ),
    ...scaled(
      from.renewables,
      exposure?.renewables,
      riseIn(({ renewables }, farm) => renewables?.[farm].available),
    ),
    ...scaled(from.hydros, exposure?.inflows, inflowRises(from, to, reportStages)),
    ...(from.hydros ?? []).map(({ initialStorage }, hydro) => {
      const more = (to.hydros?.[hydro].initialStorage ?? 0) - initialStorage;
      return more && more * (exposure?.startingStorages[hydro] ?? NaN);
    }),
  ]);
  return Number.isFinite(cost) ? cost : undefined;
}
