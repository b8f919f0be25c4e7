import type { Language } from '../engine/basics';
import {
  type Bus,
  type Case,
  type Series,
  seriesMax,
  seriesMean,
  unitsOf,
  type Item,
  type ListName,
} from '../engine/case';
import { spellsIn, stagesOut } from './dated';
import { calendarOf } from './dated-changes';
import { describeService } from './describe-dated';
import { variationOf, type Variation } from './variation';

/** As in "varies by ±20%, more when dry". */
export function describeVariation({ spread, whenDry }: Variation, language: Language): string {
  const size = spread.toLocaleString(language, { style: 'percent', maximumFractionDigits: 2 });
  const lean = {
    more: { en: ', more when dry', pt: ', mais na seca' },
    less: { en: ', less when dry', pt: ', menos na seca' },
    neither: { en: '', pt: '' },
  }[whenDry];
  return `${{ en: 'varies by', pt: 'varia' }[language]} ±${size}${lean[language]}`;
}

/** What there is to know of a new item, as in "100 MW at 80 R$/MWh, in service from Jan Y2". */
export function describeAdded(theCase: Case, list: ListName, item: Item, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const { horizon } = theCase;
  const units = unitsOf(theCase, language);
  const amount = (value: number, unit: string) =>
    `${value.toLocaleString(language, { maximumSignificantDigits: 6 })} ${unit}`.trim();
  const power = (series: Series) => {
    const most = amount(seriesMax(series), units.power);
    return Array.isArray(series) ? `${say('up to', 'até')} ${most}` : most;
  };

  function size(): string {
    if ('max' in item) {
      const price = amount(seriesMean(item.cost, horizon), units.price);
      return `${power(item.max)} ${say('at', 'a')} ${price}${item.firstStage ? say(', slow', ', lenta') : ''}`;
    }
    if ('available' in item) return power(item.available);
    if ('capacity' in item) return `${item.from}–${item.to}, ${power(item.capacity)}`;
    if ('maxStorage' in item)
      return `${say('stores', 'armazena')} ${amount(seriesMax(item.maxStorage), units.storage)}`;
    const { demand }: Bus = item;
    return demand ? `${say('demand', 'demanda')} ${power(demand)}` : '';
  }

  const spells = spellsIn(stagesOut(item, list, horizon));
  const variation = (list === 'buses' || list === 'renewables') && variationOf(theCase, list, item.id);
  return [
    size(),
    variation && describeVariation(variation, language),
    spells.length > 0 && describeService(spells, calendarOf(theCase), language),
  ]
    .filter(Boolean)
    .join(', ');
}
