import { dearestOf, operatingPrices, supplyPrices, type Price } from '../case/prices';
import type { Case } from '../case/schema';

/** Loops of lines can make a price some times the dearest cost. A penalty is a hundred times it. */
const IN_LOOPS = 10;

/** The prices that a case's own costs can explain. Any other comes from a last-resort penalty, now or feared. */
export interface RealPrices {
  lowest: number;
  highest: number;
  /** Of the plants and the deficit tiers. */
  dearest: number;
}

export function realPrices(theCase: Case): RealPrices {
  const total = (prices: Price[]) => prices.reduce((sum, { value }) => sum + value, 0);
  const dearest = dearestOf(supplyPrices(theCase));
  const others = operatingPrices(theCase);
  const highest = dearest + total(others);
  if (theCase.lines?.some(({ reactance }) => reactance !== undefined))
    return { lowest: -IN_LOOPS * highest, highest: IN_LOOPS * highest, dearest };
  // Only the cost of spill makes it worth paying to be rid of power.
  const ofSpill = others.filter(({ path }) => path.at(-1) === 'spillCost');
  return { lowest: -total(ofSpill), highest, dearest };
}

export function isRealPrice({ lowest, highest }: RealPrices, price: number): boolean {
  const rounding = 1e-9 * highest;
  return price >= lowest - rounding && price <= highest + rounding;
}

/** A surplus shows as 0, and a shortage as the dearest real price. */
export const withoutPenalty = (real: RealPrices, price: number) =>
  isRealPrice(real, price) ? price : price < 0 ? 0 : real.dearest;
