import { treeOptimum } from './extensive-form';

const scaled = (series, factor) =>
  Array.isArray(series) ? series.map((one) => one * factor) : series * factor;

function withPrices(theCase, { fuel, deficit }) {
  return {
    ...theCase,
    thermals: theCase.thermals.map((plant) => ({ ...plant, cost: scaled(plant.cost, fuel) })),
    buses: theCase.buses.map((bus) => ({
      ...bus,
      deficit: bus.deficit.map((tier) => ({ ...tier, cost: tier.cost * deficit })),
    })),
  };
}

/**
 * The case with its dearest deficit at `ratio` times its cheapest fuel, and that case's optimum. One LP could not
 * be trusted with such a spread. But once deficit is dear enough to be avoided at any price of fuel, the optimum
 * is a straight line in its cost, and tame LPs give that line. Undefined if they don't show it straight.
 */
export function withDearDeficit(theCase, ratio, committed) {
  const fuels = theCase.thermals.flatMap(({ cost }) => cost).filter((cost) => cost > 0);
  const tiers = theCase.buses.flatMap(({ deficit }) => deficit.map(({ cost }) => cost));
  if (fuels.length === 0 || tiers.length === 0) return undefined;
  const optimumAt = (fuel, deficit) => treeOptimum(withPrices(theCase, { fuel, deficit }), committed);
  const unavoidable = optimumAt(0, 1);
  const slope = unavoidable > 1e-7 ? unavoidable : 0;
  const [near, far] = [100, 1000].map((deficit) => optimumAt(1, deficit) - slope * deficit);
  if (Math.abs(far - near) > 1e-8 * (1 + near + 1000 * slope)) return undefined;
  const deficit = (ratio * Math.min(...fuels)) / Math.max(...tiers);
  return { case: withPrices(theCase, { fuel: 1, deficit }), optimum: near + slope * deficit };
}
