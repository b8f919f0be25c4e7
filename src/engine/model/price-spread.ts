import type { Case } from '../case/schema';
import { describePath, type Message } from '../basics/message';
import { operatingPrices, supplyPrices, type Price } from '../case/prices';

/** Beyond this ratio of the dearest price to the cheapest, solving in double precision starts to lose the cheapest. */
const WIDE_SPREAD = 2e4;

/**
 * The cheapest and dearest prices above zero. Undefined if nothing has a price. A small price on a line or on
 * spill only breaks ties, so beside fuel it doesn't count as the cheapest.
 */
function extremePrices(theCase: Case): [Price, Price] | undefined {
  const ascending = (prices: Price[]) =>
    prices.filter(({ value }) => value > 0).sort((a, b) => a.value - b.value);
  const supplies = ascending(supplyPrices(theCase));
  const all = ascending([...supplies, ...operatingPrices(theCase)]);
  return all.length > 0 ? [supplies.at(0) ?? all[0], all[all.length - 1]] : undefined;
}

export function hasWidePrices(theCase: Case): boolean {
  const extremes = extremePrices(theCase);
  return extremes !== undefined && extremes[1].value > WIDE_SPREAD * extremes[0].value;
}

/** What to change in a case that could not be solved accurately. */
export function likelyCause(theCase: Case): Message {
  const extremes = hasWidePrices(theCase) && extremePrices(theCase);
  if (!extremes) {
    return {
      en: 'Look for a demand, capacity, storage or reactance that is many orders of magnitude from the others.',
      pt: 'Procure uma demanda, capacidade, armazenamento ou reatância a muitas ordens de grandeza das demais.',
    };
  }
  const [cheapest, dearest] = extremes.map(({ path }) => describePath(path));
  const ratio = (extremes[1].value / extremes[0].value).toExponential(0).replace('+', '');
  return {
    en: `${dearest} is ${ratio} times ${cheapest}. Bring the two closer.`,
    pt: `${dearest} vale ${ratio} vezes ${cheapest}. Aproxime os dois.`,
  };
}
