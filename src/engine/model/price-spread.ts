import type { Case, Series } from '../case/schema';
import { seriesEntries } from '../case/series';
import { describePath, type Message, type Problem } from '../message';

/** Beyond this ratio of the dearest price to the cheapest, solving in double precision starts to lose the cheapest. */
const WIDE_SPREAD = 2e4;

interface Price {
  value: number;
  path: Problem['path'];
}

/** The cheapest and dearest prices above zero. Undefined if nothing has a price. */
function extremePrices({ thermals, buses }: Case): [Price, Price] | undefined {
  const at = (cost: Series, ...path: Problem['path']) =>
    seriesEntries(cost).map((value) => ({ value, path }));
  const prices = [
    ...thermals.flatMap(({ cost }, plant) => at(cost, 'thermals', plant, 'cost')),
    ...buses.flatMap(({ deficit = [] }, bus) =>
      deficit.flatMap(({ cost }, tier) => at(cost, 'buses', bus, 'deficit', tier, 'cost')),
    ),
  ]
    .filter(({ value }) => value > 0)
    .sort((a, b) => a.value - b.value);
  return prices.length > 0 ? [prices[0], prices[prices.length - 1]] : undefined;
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
