import { groupKey } from '../../case/plant-groups';
import type { Case } from '../../case/schema';
import { emissionsOf } from '../../results/carbon';
import { fuelResults } from '../../results/fuels';
import type { Breakdown, PolicyName, Simulation, StudyResult } from '../../results/results';
import { sum } from '../../results/statistics';
import { unfinishedShare } from './measures';

/** One figure in two runs. */
export interface Shift {
  before: number;
  after: number;
  change: number;
  /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
  noise: number;
  /** Whether the change is beyond that. Show no other as a finding. */
  isReal: boolean;
}

type Named<T> = T & { name: string };

/** Who runs and who pays after an edit. An item that one case lacks counts as zero there. */
export interface Explanation {
  /** Energy over the reported stages, from the largest rise to the largest fall. */
  fuels: Named<Shift>[];
  plants: Named<Shift>[];
  hydro: Shift;
  /** Tonnes over the reported stages. */
  emissions: Shift;
  buses: Named<Record<'price' | 'bill', Shift>>[];
  /** All the buses' bills together. */
  bill: Shift;
  /** These add up to the plain difference of the two runs' costs. `mustRun` owes nothing to training. */
  costs: Record<keyof Breakdown['costs'], Shift>;
}

type Side = { case: Case; result: StudyResult };

/**
 * Noise in multiples of the training's unfinished share: of the figure itself, but no more than a part of all
 * its kind together, since large items are the steadiest. The benchmark counts how often it is exceeded.
 */
const NOISE = { ofFigure: 2, ofAllEnergy: 0.1, ofAllBills: 0.15, ofAllCosts: 0.5 };
const ROUNDING = 1e-7;

/** A figure, and the part of it that a policy decides. */
interface Figure {
  name: string;
  value: number;
  decided: number;
}

function figuresOf(theCase: Case, { fans }: Simulation, breakdown: Breakdown) {
  const energy = (name: string, result: Record<'energy' | 'mustRunEnergy', number>): Figure => ({
    name,
    value: result.energy,
    decided: result.energy - result.mustRunEnergy,
  });
  const whole = (name: string, value: number): Figure => ({ name, value, decided: Math.abs(value) });
  const byName = (figures: Figure[]) => new Map(figures.map((figure) => [figure.name, figure]));
  const byBus = (part: 'bill' | 'price') =>
    byName(theCase.buses.map(({ id }, bus) => whole(id, breakdown.buses[bus][part])));
  const hydro = sum(fans.hydro[theCase.buses.length].mean) * (theCase.horizon.hoursPerStage ?? 1);
  const costs = Object.entries({ carbon: 0, ...breakdown.costs }).map(([name, value]) => ({
    ...whole(name, value),
    ...(name === 'mustRun' && { decided: 0 }),
  }));
  return {
    fuels: new Map(
      fuelResults(theCase, breakdown).map((fuel) => [groupKey(fuel.group), energy(fuel.group.name, fuel)]),
    ),
    plants: byName(theCase.thermals.map(({ id }, plant) => energy(id, breakdown.plants[plant]))),
    hydro: byName([whole('hydro', hydro)]),
    emissions: byName([
      {
        name: 'emissions',
        value: emissionsOf(theCase, breakdown),
        decided: sum(
          theCase.thermals.map(
            ({ emissions = 0 }, plant) =>
              emissions * (breakdown.plants[plant].energy - breakdown.plants[plant].mustRunEnergy),
          ),
        ),
      },
    ]),
    bills: byBus('bill'),
    bill: byName([whole('bill', sum(breakdown.buses.map(({ bill }) => bill)))]),
    prices: byBus('price'),
    costs: byName(costs),
  };
}

/** Undefined if either run lacks the policy or its breakdown. Items are matched by their ids. */
export function explainEdit(before: Side, after: Side, policy: PolicyName): Explanation | undefined {
  const [old, now] = [before, after].map((side) => {
    const simulation = side.result.simulations[policy];
    return simulation?.breakdown && figuresOf(side.case, simulation, simulation.breakdown);
  });
  if (!old || !now) return undefined;
  type Kind = keyof typeof old;
  const unfinished = Math.max(unfinishedShare(before.result, policy), unfinishedShare(after.result, policy));
  const total = (kind: Kind, part: 'value' | 'decided') =>
    Math.max(
      ...[old, now].map((side) => sum([...side[kind].values()].map((figure) => Math.abs(figure[part])))),
    );

  const shifts = (kind: Kind, most: number): Named<Shift>[] => {
    const rounding = ROUNDING * total(kind, 'value');
    return [...new Map([...old[kind], ...now[kind]])].map(([key, { name }]) => {
      const [a, b] = [old, now].map((side) => side[kind].get(key) ?? { value: 0, decided: 0 });
      const noise = unfinished * Math.min(NOISE.ofFigure * Math.max(0, a.decided, b.decided), most);
      const change = b.value - a.value;
      return {
        name,
        before: a.value,
        after: b.value,
        change,
        noise,
        isReal: Math.abs(change) > noise + rounding,
      };
    });
  };
  const energies = (kind: Kind) =>
    shifts(kind, NOISE.ofAllEnergy * total('fuels', 'decided')).sort((a, b) => b.change - a.change);
  const unnamed = ({ name: _, ...shift }: Named<Shift>): Shift => shift;
  const mostOfBill = NOISE.ofAllBills * total('bills', 'decided');
  const prices = shifts('prices', Infinity);

  return {
    fuels: energies('fuels'),
    plants: energies('plants'),
    hydro: unnamed(energies('hydro')[0]),
    emissions: unnamed(shifts('emissions', NOISE.ofAllEnergy * total('emissions', 'decided'))[0]),
    buses: shifts('bills', mostOfBill).map((bill, bus) => {
      const price = unnamed(prices[bus]);
      // A price is as uncertain as the bill that it makes.
      const noise =
        (bill.noise / (Math.max(bill.before, bill.after) || 1)) * Math.max(price.before, price.after);
      const isReal = Math.abs(price.change) > noise + ROUNDING * total('prices', 'value');
      return { name: bill.name, bill: unnamed(bill), price: { ...price, noise, isReal } };
    }),
    bill: unnamed(shifts('bill', mostOfBill)[0]),
    costs: Object.fromEntries(
      shifts('costs', NOISE.ofAllCosts * total('costs', 'decided')).map((shift) => [
        shift.name,
        unnamed(shift),
      ]),
    ) as Explanation['costs'],
  };
}
