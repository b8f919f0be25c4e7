import { setAt, tidy } from '../engine/basics';
import { baseOf, mapSeries, seriesMean, withParts, type Case } from '../engine/case';

/** What the carbon slider shows: the mean of the price's base, before any growth or spell. */
export const carbonLevel = ({ carbonPrice = 0, horizon }: Case) => seriesMean(baseOf(carbonPrice), horizon);

/** The case at another level, under the same rules. A price that varies keeps its shape, or regains `earlier`'s. */
export function withCarbonLevel(theCase: Case, level: number, earlier = theCase): Case {
  const shaped = [earlier, theCase].findLast((one) => carbonLevel(one) > 0);
  const shape = baseOf(shaped?.carbonPrice ?? 1);
  const scaled = mapSeries(shape, (value) => tidy((value * level) / (shaped ? carbonLevel(shaped) : 1)));
  const isAsOpened = level === carbonLevel(earlier) && level > 0;
  const base = baseOf(isAsOpened ? (earlier.carbonPrice ?? 0) : typeof shape === 'number' ? level : scaled);
  const price = withParts(theCase.carbonPrice ?? 0, { base });
  return setAt(theCase, ['carbonPrice'], price === 0 && earlier.carbonPrice !== 0 ? undefined : price);
}

/** A round price at which carbon costs the middle plant about as much as its fuel, or more. */
export function carbonReach({ thermals }: Case): number {
  const parities = thermals
    .flatMap(({ cost, emissions }) => (emissions && seriesMean(cost) > 0 ? seriesMean(cost) / emissions : []))
    .sort((a, b) => a - b);
  const parity = parities[parities.length >> 1] ?? 100;
  const decade = 10 ** Math.floor(Math.log10(parity));
  return tidy(decade * ([1, 2, 5].find((step) => step * decade >= parity) ?? 10));
}
